import ts from "typescript";
import { isRequiredProperty } from "./nodes.ts";

// The types of the language and of the host. Their declarations describe the newest version, and a
// valid value of an older one has fewer members.

const HOST_FILE =
  /\/lib\.(dom|webworker|scripthost)\b[^/]*$|\/node_modules\/(@types\/node|undici-types|bun-types|@cloudflare\/workers-types)\//;

/** Of the host's commonest classes, a member that every runtime has. */
const SURE_MEMBERS = new Map([
  ["AbortSignal", "aborted"],
  ["Blob", "size"],
  ["FormData", "get"],
  ["Headers", "get"],
  ["ReadableStream", "getReader"],
  ["Request", "url"],
  ["Response", "status"],
  ["URL", "href"],
  ["URLSearchParams", "get"],
]);

const TYPED_ARRAY = /^((Int|Uint)(8|16|32)|Uint8Clamped|Float(32|64))Array$/;

function isOfHost(declaration: ts.Declaration): boolean {
  return HOST_FILE.test(declaration.getSourceFile().fileName);
}

function isOfLanguage(program: ts.Program, declaration: ts.Declaration): boolean {
  return program.isSourceFileDefaultLibrary(declaration.getSourceFile()) && !isOfHost(declaration);
}

export function isOfPlatform(program: ts.Program, declaration: ts.Declaration): boolean {
  return isOfHost(declaration) || isOfLanguage(program, declaration);
}

/** The name of one of the language's own types, such as "Map". */
export function builtInName(program: ts.Program, { symbol }: ts.Type): string | undefined {
  return symbol?.declarations?.some((each) => isOfLanguage(program, each))
    ? symbol.name
    : undefined;
}

/** The class of a typed array, or of a subclass such as `Buffer`. */
export function typedArrayName(checker: ts.TypeChecker, type: ts.Type): string | undefined {
  const tag = type.getProperties().find(({ name }) => name.startsWith("__@toStringTag"));
  const value = tag && checker.getTypeOfSymbol(tag);
  return value?.isStringLiteral() && TYPED_ARRAY.test(value.value) ? value.value : undefined;
}

/** Whether it is an object that the host makes, such as a DOM node or a request, or extends one. */
export function isHostObject(checker: ts.TypeChecker, type: ts.Type): boolean {
  return type
    .getProperties()
    .some(
      (member) =>
        isRequiredProperty(member) &&
        member.declarations?.every(isOfHost) &&
        checker.getTypeOfSymbol(member).getCallSignatures().length > 0,
    );
}

export function sureMemberOf({ symbol }: ts.Type): string | undefined {
  return symbol?.declarations?.some(isOfHost) ? SURE_MEMBERS.get(symbol.name) : undefined;
}

/** Whether a later edition of the language added it to one of its types. */
export function isLateAddition(program: ts.Program, { declarations = [] }: ts.Symbol): boolean {
  const isLate = ({ parent }: ts.Declaration) =>
    ts.isInterfaceDeclaration(parent) &&
    program
      .getTypeChecker()
      .getSymbolAtLocation(parent.name)
      ?.declarations?.find(ts.isInterfaceDeclaration) !== parent;
  return (
    declarations.length > 0 &&
    declarations.every((each) => isOfLanguage(program, each) && isLate(each))
  );
}
