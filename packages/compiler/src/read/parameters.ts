import ts from "typescript";
import type { Parameter, Type } from "../model/model.ts";
import { Problem } from "../model/problem.ts";
import { ANY, membersOf, union } from "../model/types.ts";
import { type Annotation, annotationOf, follow, itemOf, widened } from "./annotations.ts";
import { type Comment, commentOf, NO_COMMENT } from "./comments.ts";
import { countSettings, countsItems, withLimits } from "./limits.ts";
import { findAll, isInPackage, placeOf, symbolAt } from "./nodes.ts";
import { type KnownType, loosely, type Reading, type Source } from "./scope.ts";
import { declareParameter } from "./settings.ts";
import { readType } from "./types.ts";

/** How many arrays and objects may stand within each other. */
const MAX_DEPTH = 8;
/** How many objects, arrays and properties a parameter may have in all. */
const MAX_PARTS = 400;

/** A parameter as the source has it. A rest of a tuple type gives several. */
export interface Written {
  readonly name: string;
  /** For `values`, that of one value. For a `list`, that of all. */
  readonly type: ts.Type;
  readonly form: "required" | "optional" | "values" | "list";
  readonly annotation: Annotation | undefined;
  readonly comment: Comment;
  readonly initializer?: ts.Expression | undefined;
  readonly pattern?: ts.ObjectBindingPattern | undefined;
}

function spreadTuple(rest: Written, checker: ts.TypeChecker): Written[] {
  if (!checker.isTupleType(rest.type)) return [rest];
  const { elementFlags, labeledElementDeclarations } = (rest.type as ts.TupleTypeReference).target;
  const isFixed = (flags: ts.ElementFlags) => flags & ts.ElementFlags.Fixed;
  if (!elementFlags.slice(0, -1).every(isFixed) || elementFlags.includes(ts.ElementFlags.Variadic))
    return [rest];
  const { annotation } = follow(checker, rest.annotation);
  return elementFlags.map((flags, index) => {
    const label = labeledElementDeclarations?.[index]?.name;
    return {
      name: label && ts.isIdentifier(label) ? label.text : `${rest.name}${index + 1}`,
      type: checker.getTypeArguments(rest.type as ts.TypeReference)[index]!,
      form: !isFixed(flags) ? "values" : flags & ts.ElementFlags.Required ? "required" : "optional",
      annotation: isFixed(flags) ? itemOf(annotation, index) : undefined,
      comment: { ...NO_COMMENT, tags: rest.comment.tags.filter(({ name }) => name === "secret") },
    };
  });
}

/** A name that does not resolve would silently be `any`. */
function refuseUnknownNames({ checker }: Source, annotation: Annotation | undefined): void {
  // JSDoc has names of its own, such as `String` and `function`.
  if (!annotation || isInPackage(annotation.node) || annotation.node.flags & ts.NodeFlags.JSDoc)
    return;
  const unknown = findAll(annotation.node, ts.isTypeReferenceNode).find(
    ({ typeName }) => !checker.getSymbolAtLocation(typeName)?.declarations?.length,
  );
  if (unknown)
    throw new Problem(
      placeOf(unknown),
      `the type ${unknown.typeName.getText()} is not declared. Import it, or add the package that has it to the project`,
    );
}

/** `docs` is the comment with the function's `@param` tags. */
export function writtenParameters(
  source: Source,
  signature: ts.Signature,
  docs: Comment,
): Written[] {
  const { checker } = source;
  return signature.getParameters().flatMap((symbol, index, all): Written | Written[] => {
    const type = widened(checker, checker.getTypeOfSymbol(symbol), symbol.valueDeclaration);
    const declaration = symbol.valueDeclaration;
    if (!declaration || !(ts.isParameter(declaration) || ts.isJSDocParameterTag(declaration))) {
      // In JavaScript, the checker gives a rest to a function that reads `arguments`.
      const isList = index === all.length - 1 && checker.isArrayType(type);
      return {
        name: symbol.name,
        type,
        form: isList ? "list" : "optional",
        annotation: undefined,
        comment: NO_COMMENT,
      };
    }
    const annotation = annotationOf(declaration);
    refuseUnknownNames(source, annotation);
    const own = ts.isParameter(declaration) ? declaration : undefined;
    const pattern = own && ts.isObjectBindingPattern(own.name) ? own.name : undefined;
    const tagged = own && ts.getJSDocParameterTags(own)[0]?.name.getText();
    const isNamed = !own || ts.isIdentifier(own.name);
    const name = isNamed ? symbol.name : (tagged ?? (pattern ? "options" : "items"));
    const comment = commentOf(declaration);
    const isOptional = own
      ? checker.isOptionalParameter(own)
      : (declaration as ts.JSDocParameterTag).isBracketed;
    const written: Written = {
      name,
      type,
      form: ts.isRestParameter(declaration) ? "list" : isOptional ? "optional" : "required",
      annotation,
      comment: { ...comment, description: docs.parameters.get(name) || comment.description },
      initializer: own?.initializer,
      pattern: index === all.length - 1 ? pattern : undefined,
    };
    return written.form === "list" ? spreadTuple(written, checker) : written;
  });
}

/** The check of one value of a rest, from that of its list. */
function itemType(list: Type, scope: Reading): Type {
  if (list.kind === "array") return list.item;
  const items = membersOf(list).flatMap((member): readonly Type[] => {
    if (member.kind === "limit") return [itemType(member.type, scope)];
    return member.kind === "tuple" ? member.members : [member.kind === "array" ? member.item : ANY];
  });
  return loosely(
    scope,
    "the order and count of a rest's values",
    items.length > 0 ? union(items) : ANY,
  );
}

/** A type with too many parts is read less deeply, until it fits. */
function readWithinBounds(
  source: Source,
  { type, annotation, pattern }: Written,
  isGeneric: boolean,
): KnownType {
  for (let maxDepth = MAX_DEPTH; ; maxDepth--) {
    const budget = { parts: MAX_PARTS };
    const findings = { gaps: new Set<string>(), hasSecret: false };
    const scope = {
      source,
      findings,
      outer: [],
      maxDepth,
      budget,
      allowsOptions: true,
      pattern,
      isGeneric,
      read: readType,
    };
    const read = readType(type, annotation, scope);
    if (budget.parts >= 0 || maxDepth === 1) return { ...findings, type: read };
  }
}

/** A type that is written as a bare name is read once for all functions. */
function typeOf(source: Source, written: Written, isGeneric: boolean): KnownType {
  const node = written.annotation?.node;
  const isName =
    node && ts.isTypeReferenceNode(node) && !node.typeArguments && !written.pattern && !isGeneric;
  const name = isName && symbolAt(source.checker, node.typeName);
  if (!name) return readWithinBounds(source, written, isGeneric);
  const known = source.known.get(written.type) ?? new Map<ts.Symbol, KnownType>();
  if (!known.has(name))
    source.known.set(written.type, known.set(name, readWithinBounds(source, written, isGeneric)));
  return known.get(name)!;
}

export function readParameter(source: Source, written: Written, isGeneric: boolean): Parameter {
  const { name, form, comment, initializer } = written;
  const { type, gaps, hasSecret } = typeOf(source, written, isGeneric);
  const scope = { source, findings: { gaps: new Set(gaps), hasSecret } };
  if (form === "required" || form === "optional") {
    const limited = withLimits(type, comment.tags);
    const isRequired = form === "required";
    return declareParameter(
      { kind: "param", name, type: limited, comment, isRequired, initializer },
      scope,
    );
  }
  const isList = (member: Type) => member.kind !== "literal";
  const item = form === "list" ? itemType(union(membersOf(type).filter(isList)), scope) : type;
  const ofItems = comment.tags.filter((tag) => !countsItems(tag));
  const rest = declareParameter(
    { kind: "rest", name, type: withLimits(item, ofItems), comment },
    scope,
  );
  return { ...rest, settings: { unpack: false, ...countSettings(comment.tags), ...rest.settings } };
}
