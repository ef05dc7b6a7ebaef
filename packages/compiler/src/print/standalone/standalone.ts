import {
  type Checked,
  type CheckedClass,
  type CheckedFunction,
  callablesOf,
  type Method,
  type Module,
  obstacleToTypes,
} from "../../model/model.ts";
import { Problem } from "../../model/problem.ts";
import { angled, block, call, docComment, member, quote, quotedIfNeeded } from "../layout.ts";
import { printCallable } from "./callable.ts";
import { StandaloneFile } from "./file.ts";

// The standalone output: ordinary functions and classes, with their checks written out.

/** Without types of its own, an export has those of the plain one, which have no overloads that skip. */
function hasOwnTypes(checked: Checked): boolean {
  const obstacle = obstacleToTypes(checked);
  if (!obstacle && !(checked.kind === "function" && checked.hasMembers)) return true;
  const skipping = callablesOf(checked).find(({ skipsByType }) => skipsByType);
  if (!skipping) return false;
  throw new Problem(
    obstacle?.place ?? skipping.place,
    `a standalone output cannot write the overloads of ${skipping.name}, as ${obstacle?.reason ?? "it has properties of its own"}. ${obstacle?.cure ?? "Export those by themselves"}, or remove skipByType`,
  );
}

/** `value` as a constant with the type of the plain one. */
function likePlain(file: StandaloneFile, checked: Checked, value: string): string {
  const declaration = `const ${file.localOf(checked)}: typeof ${file.plainOf(checked)} = ${value};`;
  return file.exporting(checked, (prefix) => docComment(checked.comment) + prefix + declaration);
}

function printFunction(file: StandaloneFile, checked: CheckedFunction): string {
  const plain = file.plainOf(checked);
  const print = (prefix: string, isTyped: boolean) =>
    printCallable(file, checked.callable, {
      start: `${prefix}function ${file.localOf(checked)}`,
      // Its members may be such that TypeScript does not take it for a `Function`.
      callee: checked.hasMembers ? `${plain} as never` : plain,
      plainType: () => `typeof ${plain}`,
      isMethod: false,
      isConstructor: false,
      hasOwnTypes: isTyped,
    });
  if (hasOwnTypes(checked)) return file.exporting(checked, (prefix) => print(prefix, true));
  const body = print("", false);
  return likePlain(
    file,
    checked,
    checked.hasMembers
      ? `/* @__PURE__ */ ${call(file.use("standIn"), plain, body)}`
      : `${body} as never`,
  );
}

function printClass(file: StandaloneFile, checked: CheckedClass): string {
  const { construct, methods, comment, types } = checked;
  const { typeParameters, isAbstract } = checked.header!;
  const [local, plain, isTyped] = [
    file.localOf(checked),
    file.plainOf(checked),
    hasOwnTypes(checked),
  ];
  const typeArguments = angled(typeParameters.map(({ name }) => name));
  const printMethod = (method: Method) =>
    printCallable(file, method, {
      start: `${method.isStatic ? "static " : ""}${isTyped ? "override " : ""}${quotedIfNeeded(method.key)}`,
      callee: member("super", method.key),
      plainType: () =>
        `${method.isStatic ? `(typeof ${plain})` : plain + typeArguments}[${quote(method.key)}]`,
      isMethod: true,
      isConstructor: false,
      hasOwnTypes: isTyped,
    });
  const ofConstructor = {
    start: "constructor",
    callee: "super",
    plainType: () => `typeof ${plain}${typeArguments}`,
    isMethod: false,
    isConstructor: true,
    hasOwnTypes: isTyped,
  };
  const members = [
    ...(construct?.signatures.some(({ parameters }) => parameters.length > 0)
      ? [printCallable(file, construct, ofConstructor)]
      : []),
    ...methods.filter(({ isDeclaredOnly }) => !isDeclaredOnly).map(printMethod),
  ].join("\n\n");
  const base = file.claim(`${local}Base`);
  const ofBase = `const ${base}: typeof ${plain} = /* @__PURE__ */ ${file.call("baseFor", plain)};\n\n`;
  if (!isTyped)
    return (
      ofBase +
      likePlain(
        file,
        checked,
        `${block(`class ${local} extends (${base} as any)`, [members])} as never`,
      )
    );
  const head = `${isAbstract ? "abstract " : ""}class ${local}${file.typeParameters(typeParameters)} extends ${base}${typeArguments}`;
  const declare = (prefix: string) => docComment(comment) + block(prefix + head, [members]);
  return ofBase + file.exporting(checked, declare, { members: types.members });
}

/** Gives the text, and for each of the module's checked exports the name that it is declared by. */
export function printStandalone(module: Module): { text: string; locals: string[] } {
  const file = new StandaloneFile(module);
  const exports = module.checked.map((each) =>
    each.kind === "class" ? printClass(file, each) : printFunction(file, each),
  );
  return { text: file.whole(exports), locals: module.checked.map((each) => file.localOf(each)) };
}
