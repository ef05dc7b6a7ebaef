import ts from "typescript";
import type {
  ClassHeader,
  Header,
  HeaderParameter,
  Obstacle,
  TypeParameter,
  TypeText,
} from "../model/model.ts";
import type { Comment } from "./comments.ts";
import { constantOf } from "./constants.ts";
import { withoutMark } from "./marks.ts";
import { constituentsOf, hasModifier, isPublic, placeOf } from "./nodes.ts";
import type { Written } from "./parameters.ts";
import { type TypeNames, Unnameable } from "./type-names.ts";

// Signatures as a caller reads them, for a standalone output.

/** Writes the types of one signature or class. */
class Writer {
  /** The first thing that could not be named. */
  unnamed: string | undefined;
  readonly #names: TypeNames;
  readonly #scope: readonly ts.Symbol[];

  constructor(names: TypeNames, parameters: readonly ts.TypeParameter[]) {
    this.#names = names;
    // Of two with one name, the inner hides the outer.
    this.#scope = [...new Map(parameters.map(({ symbol }) => [symbol.name, symbol])).values()];
  }

  /** The annotation goes first, as it has the author's words. It will not do if it has a base class's type parameter. */
  #first(node: ts.Node | undefined, ...inferring: (() => TypeText)[]): TypeText | undefined {
    const isTypeScript = node && !(node.flags & ts.NodeFlags.JSDoc);
    const ways = isTypeScript
      ? [() => this.#names.written(node, this.#scope), ...inferring]
      : inferring;
    let failure: Unnameable | undefined;
    for (const way of ways) {
      const text = this.#names.attempt(way);
      if (!(text instanceof Unnameable)) return text;
      failure = text;
      // Spelt out, a generic type may fill a page, and need not compile.
      if (this.#scope.length > 0 && !text.isTypeParameter) break;
    }
    this.unnamed ??= failure?.message;
    return undefined;
  }

  type(node: ts.Node | undefined, ...types: ts.Type[]): TypeText | undefined {
    return this.#first(node, ...types.map((type) => () => this.#names.inferred(type, this.#scope)));
  }

  typeParameter(parameter: ts.TypeParameter): TypeParameter {
    const nodes = (parameter.symbol.declarations ?? []).filter(ts.isTypeParameterDeclaration);
    const part = (name: "constraint" | "default", node: ts.Node | undefined) =>
      node && this.#first(node, () => this.#names.inferredPart(parameter, name, this.#scope));
    return {
      name: parameter.symbol.name,
      isConst: nodes.some((node) => hasModifier(node, ts.ModifierFlags.Const)),
      constraint: part(
        "constraint",
        nodes.map(ts.getEffectiveConstraintOfTypeParameter).find(Boolean),
      ),
      default: part("default", nodes.find((node) => node.default)?.default),
    };
  }

  obstacleAt(node: ts.Node): Obstacle | undefined {
    if (this.unnamed === undefined) return undefined;
    return {
      place: placeOf(node),
      reason: `it cannot name ${this.unnamed}`,
      cure: "Export that, or write the type out",
    };
  }
}

function isLiteral(node: ts.Expression): boolean {
  if (ts.isPrefixUnaryExpression(node)) return ts.isLiteralExpression(node.operand);
  return ts.isLiteralExpression(node) || /^(true|false|null|\{\s*\}|\[\s*\])$/.test(node.getText());
}

function parameterOf(checker: ts.TypeChecker, written: Written, writer: Writer): HeaderParameter {
  const { name, form, annotation, initializer, comment } = written;
  const node = annotation?.node;
  const isTupleMember = node && (ts.isNamedTupleMember(node) || ts.isOptionalTypeNode(node));
  const type = writer.type(isTupleMember ? node.type : node, written.type);
  const literal =
    initializer && isLiteral(initializer) ? constantOf(checker, initializer) : undefined;
  // Tags alone tell a caller nothing that an error would not.
  const isForCallers = comment.lines.some((line) => /^[^@]|@deprecated/.test(line));
  return {
    name,
    form: form === "values" || form === "list" ? "rest" : initializer ? "optional" : form,
    type: type && form === "values" ? [{ name: "Array" }, "<", ...type, ">"] : type,
    comment: isForCallers ? withoutMark(comment) : [],
    ...(literal !== undefined && { literal }),
  };
}

function resultOf(
  checker: ts.TypeChecker,
  signature: ts.Signature,
  writer: Writer,
): Pick<Header, "result" | "guard"> {
  const declaration = signature.declaration as ts.SignatureDeclaration | undefined;
  const node = declaration?.type;
  const predicate = checker.getTypePredicateOfSignature(signature);
  if (!predicate) {
    // Only in its declaration does a method give `this`, and not the class.
    const isInferredMethod = declaration && !node && ts.isMethodDeclaration(declaration);
    const declared = isInferredMethod ? [checker.getSignatureFromDeclaration(declaration)!] : [];
    return {
      result: writer.type(node, ...[...declared, signature].map((each) => each.getReturnType())),
    };
  }
  const asserts = predicate.kind >= ts.TypePredicateKind.AssertsThis;
  const parameter = predicate.parameterName ?? "this";
  const written = node && ts.isTypePredicateNode(node) ? node.type : undefined;
  const type = predicate.type && writer.type(written, predicate.type);
  const result = [asserts ? "asserts " : "", parameter, ...(type ? [" is ", ...type] : [])];
  return { result, guard: { parameter, asserts } };
}

function mentions(root: ts.Node, word: "this" | "arguments"): boolean {
  const isWord = (node: ts.Node) =>
    word === "this"
      ? node.kind === ts.SyntaxKind.ThisKeyword
      : ts.isIdentifier(node) && node.text === word;
  const visit = (node: ts.Node): boolean => isWord(node) || !!node.forEachChild(visit);
  return root.getText().includes(word) && visit(root);
}

function mayBePromise(type: ts.Type): boolean {
  const isOpen = ts.TypeFlags.Any | ts.TypeFlags.Unknown;
  return constituentsOf(type).some((each) => each.flags & isOpen || each.getProperty("then"));
}

/** What is known of a signature besides itself. */
export interface Surroundings {
  readonly names: TypeNames;
  /** Where it is reported. */
  readonly owner: ts.Node;
  /** Those of its class. */
  readonly outerParameters: readonly ts.TypeParameter[];
  readonly isConstructor: boolean;
  readonly isOverload: boolean;
  /** The function that runs, if it is written in place. */
  readonly body: ts.Node | undefined;
  readonly docs: Comment;
}

export function readHeader(
  checker: ts.TypeChecker,
  signature: ts.Signature,
  written: readonly Written[],
  { names, owner, outerParameters, isConstructor, isOverload, body, docs }: Surroundings,
): Header {
  const own = isConstructor ? [] : (signature.typeParameters ?? []);
  const writer = new Writer(names, [...outerParameters, ...own]);
  const self = signature.thisParameter;
  const selfNode = (self?.valueDeclaration as ts.ParameterDeclaration | undefined)?.type;
  const thisType = self && writer.type(selfNode, checker.getTypeOfSymbol(self));
  const parameters = written.map((each) => parameterOf(checker, each, writer));
  const { result, guard } = isConstructor ? { result: [] } : resultOf(checker, signature, writer);
  const typeParameters = own.map((each) => writer.typeParameter(each));
  // `Parameters` and `ReturnType` give the types of a plain signature.
  const canDerive =
    !isOverload &&
    !self &&
    !guard &&
    outerParameters.length + own.length === 0 &&
    parameters.every(({ form, type }) => type || form !== "rest");
  // The length of a rest tells the body how many of a tuple's parameters were given.
  const isFromTuple =
    !!signature.declaration &&
    ts.hasRestParameter(signature.declaration) &&
    written.at(-1)?.form !== "list";
  return {
    comment: withoutMark(docs),
    typeParameters,
    thisType,
    parameters,
    result,
    guard,
    obstacle: canDerive ? undefined : writer.obstacleAt(owner),
    readsThis: !body || mentions(body, "this"),
    readsArguments: !body || isFromTuple || mentions(body, "arguments"),
    mayBeAsync: !body && !isConstructor && mayBePromise(signature.getReturnType()),
  };
}

export function readClassHeader(
  names: TypeNames,
  symbol: ts.Symbol,
  constructors: readonly ts.Signature[],
): ClassHeader {
  const declaration = symbol.valueDeclaration!;
  const parameters = constructors[0]!.typeParameters ?? [];
  const writer = new Writer(names, parameters);
  const typeParameters = parameters.map((each) => writer.typeParameter(each));
  const isExtendable =
    symbol.flags & ts.SymbolFlags.Class &&
    constructors.every((each) => !each.declaration || isPublic(each.declaration));
  const unextendable = {
    place: placeOf(declaration),
    reason: "it can extend only a declared class whose constructor is public",
    cure: "Make it one",
  };
  return {
    typeParameters,
    isAbstract: hasModifier(declaration, ts.ModifierFlags.Abstract),
    obstacle: isExtendable ? writer.obstacleAt(declaration) : unextendable,
  };
}
