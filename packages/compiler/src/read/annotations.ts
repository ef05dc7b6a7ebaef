import ts from "typescript";
import { commentOf, type Tag } from "./comments.ts";
import { constituentsOf, findAll, referencedName, symbolAt } from "./nodes.ts";

// The checker forgets an alias of a primitive, and with it the alias's tags. So a type is read side by
// side with the syntax that it was written in.

/** What the type parameters within a node stand for. */
export type Bindings = ReadonlyMap<ts.Symbol, Annotation>;

export interface Annotation {
  readonly node: ts.TypeNode;
  readonly bindings: Bindings;
}

export interface Followed {
  /** What the names finally stand for. */
  readonly annotation: Annotation | undefined;
  /** Those of the aliases on the way, the innermost first. */
  readonly tags: readonly Tag[];
}

const NO_BINDINGS: Bindings = new Map();

/** The type that a parameter, a property or an index signature was written with, in TypeScript or in JSDoc. */
export function annotationOf(
  declaration: ts.Declaration | undefined,
  bindings = NO_BINDINGS,
): Annotation | undefined {
  if (!declaration || ts.isMethodSignature(declaration) || ts.isMethodDeclaration(declaration))
    return undefined;
  const node = ts.isJSDocPropertyLikeTag(declaration)
    ? declaration.typeExpression
    : ((declaration as ts.PropertySignature).type ?? ts.getJSDocType(declaration));
  return node && { node, bindings };
}

/** Without strict null checks, `a = null` means any value. Reading always has them on, and finds just `null`. */
export function widened(
  checker: ts.TypeChecker,
  type: ts.Type,
  declaration: ts.Declaration | undefined,
): ts.Type {
  const isNullish = ({ flags }: ts.Type) => flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined);
  return constituentsOf(type).every(isNullish) && !annotationOf(declaration)
    ? checker.getAnyType()
    : type;
}

export function within(
  { bindings }: Annotation,
  node: ts.TypeNode | undefined,
): Annotation | undefined {
  return node && { node, bindings };
}

function targetOf(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const name = referencedName(node);
  return name && symbolAt(checker, name);
}

/** Binds a declaration's type parameters to the arguments of a reference to it. */
function bind(
  checker: ts.TypeChecker,
  declaration: ts.DeclarationWithTypeParameters,
  reference: Annotation,
): Bindings {
  const bindings = new Map<ts.Symbol, Annotation>();
  ts.getEffectiveTypeParameterDeclarations(declaration).forEach((parameter, index) => {
    const given = within(
      reference,
      (reference.node as ts.NodeWithTypeArguments).typeArguments?.[index],
    );
    const bound =
      given ?? (parameter.default && { node: parameter.default, bindings: new Map(bindings) });
    if (bound) bindings.set(checker.getSymbolAtLocation(parameter.name)!, bound);
  });
  return bindings;
}

function innerNode(node: ts.TypeNode): ts.TypeNode | undefined {
  const isWrapper =
    ts.isParenthesizedTypeNode(node) ||
    ts.isNamedTupleMember(node) ||
    ts.isOptionalTypeNode(node) ||
    ts.isJSDocTypeExpression(node) ||
    ts.isJSDocOptionalType(node) ||
    ts.isJSDocNullableType(node) ||
    (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword);
  return isWrapper ? node.type : undefined;
}

/** One step from a name towards what it stands for, if there is one to take. */
function step(checker: ts.TypeChecker, annotation: Annotation): Followed | undefined {
  const { node, bindings } = annotation;
  const inner = within(annotation, innerNode(node));
  if (inner) return { annotation: inner, tags: [] };
  if (ts.isIndexedAccessTypeNode(node)) {
    const key = checker.getTypeFromTypeNode(node.indexType);
    const property =
      key.isStringLiteral() && checker.getTypeFromTypeNode(node.objectType).getProperty(key.value);
    const declaration = property ? property.valueDeclaration : undefined;
    return { annotation: annotationOf(declaration), tags: commentOf(declaration).tags };
  }
  const symbol = targetOf(checker, node);
  const declaration = symbol?.declarations?.find(
    (each) =>
      ts.isTypeAliasDeclaration(each) ||
      ts.isTypeParameterDeclaration(each) ||
      ts.isJSDocTypedefTag(each),
  );
  if (!symbol || !declaration) return undefined;
  if (ts.isTypeParameterDeclaration(declaration)) {
    const constraint = ts.getEffectiveConstraintOfTypeParameter(declaration);
    return { annotation: bindings.get(symbol) ?? within(annotation, constraint), tags: [] };
  }
  const body = ts.isTypeAliasDeclaration(declaration)
    ? declaration.type
    : declaration.typeExpression;
  const next = body && {
    node: body as ts.TypeNode,
    bindings: bind(checker, declaration, annotation),
  };
  // These leave a value as it is, but their bodies do not show it.
  const isTransparent = /^(NoInfer|Readonly)$/.test(symbol.name) && next?.bindings.size === 1;
  return {
    annotation: isTransparent ? [...next.bindings.values()][0] : next,
    tags: commentOf(declaration).tags,
  };
}

/** An alias that stands for itself is an error that `tsc` reports. */
const MAX_STEPS = 100;

export function follow(
  checker: ts.TypeChecker,
  start: Annotation | undefined,
  steps = MAX_STEPS,
): Followed {
  if (!start || steps === 0) return { annotation: undefined, tags: [] };
  const next = step(checker, start);
  if (next) {
    const { annotation, tags } = follow(checker, next.annotation, steps - 1);
    return { annotation, tags: [...tags, ...next.tags] };
  }
  if (!ts.isIntersectionTypeNode(start.node)) return { annotation: start, tags: [] };
  // A brand, or the `{}` of `NonNullable`, leaves the other member's limits in force.
  const parts = start.node.types.map((node) => follow(checker, within(start, node), steps >> 1));
  const unions = parts.filter(
    ({ annotation }) => annotation && ts.isUnionTypeNode(annotation.node),
  );
  return {
    annotation: unions.length === 1 ? unions[0]!.annotation : start,
    tags: parts.flatMap(({ tags }) => tags),
  };
}

/** The type that an annotation stands for, unless that depends on a type parameter. */
export function concreteTypeOf(
  checker: ts.TypeChecker,
  { node, bindings }: Annotation,
): ts.Type | undefined {
  const target = targetOf(checker, node);
  const bound = target && bindings.get(target);
  if (bound) return concreteTypeOf(checker, bound);
  const isOpen = (each: ts.Node) =>
    (targetOf(checker, each)?.flags ?? 0) & ts.SymbolFlags.TypeParameter;
  return findAll(node, ts.isTypeReferenceNode).some(isOpen)
    ? undefined
    : checker.getTypeFromTypeNode(node);
}

/** Whether an annotation can be that of a type. A mapped type keeps a property's declaration, but may change its type. */
export function describes(checker: ts.TypeChecker, annotation: Annotation, type: ts.Type): boolean {
  const written = concreteTypeOf(checker, annotation);
  return !written || checker.isTypeAssignableTo(checker.getNonNullableType(type), written);
}

/** The annotation of the items of an array, a Set or a Map, or of a mapped type's values. */
export function itemOf(annotation: Annotation | undefined, index = 0): Annotation | undefined {
  if (!annotation) return undefined;
  const { node } = annotation;
  if (ts.isArrayTypeNode(node)) return within(annotation, node.elementType);
  if (ts.isMappedTypeNode(node) || ts.isJSDocVariadicType(node))
    return within(annotation, node.type);
  if (ts.isTupleTypeNode(node)) return within(annotation, node.elements[index]);
  return ts.isTypeReferenceNode(node) ? within(annotation, node.typeArguments?.[index]) : undefined;
}

/** What the type parameters stand for in the properties of an object type. */
export function bindingsInside(
  checker: ts.TypeChecker,
  annotation: Annotation | undefined,
  depth = 4,
): Bindings {
  if (!annotation || depth === 0) return NO_BINDINGS;
  const { node, bindings } = annotation;
  const sources: (Annotation | undefined)[] = [];
  const own: [ts.Symbol, Annotation][] = [];
  if (ts.isIntersectionTypeNode(node))
    sources.push(...node.types.map((each) => within(annotation, each)));
  if (ts.isMappedTypeNode(node)) sources.push(...bindings.values());
  for (const declaration of targetOf(checker, node)?.declarations ?? []) {
    if (!ts.isInterfaceDeclaration(declaration) && !ts.isClassDeclaration(declaration)) continue;
    const bound = bind(checker, declaration, annotation);
    own.push(...bound);
    for (const { types } of declaration.heritageClauses ?? [])
      sources.push(...types.map((base) => ({ node: base, bindings: bound })));
  }
  const inherited = sources.flatMap((each) => [
    ...bindingsInside(checker, follow(checker, each).annotation, depth - 1),
  ]);
  return new Map([...inherited, ...bindings, ...own]);
}
