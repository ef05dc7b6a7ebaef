import ts from "typescript";
import type { Parameter, SimpleKind, Type } from "../model/model.ts";
import { ANY, ANY_OBJECT, FUNCTION, union } from "../model/types.ts";
import { type Annotation, annotationOf, bindingsInside, itemOf } from "./annotations.ts";
import { readCollection } from "./collections.ts";
import { NO_COMMENT } from "./comments.ts";
import { fieldsOf, type Member, membersIn, optionsOf } from "./members.ts";
import {
  constituentsOf,
  declaredName,
  isKeyedBySymbol,
  isPublic,
  isRequiredProperty,
} from "./nodes.ts";
import { builtInName, isHostObject, sureMemberOf, typedArrayName } from "./platform.ts";
import { inside, loosely, type Scope } from "./scope.ts";
import { declareParameter, freeName, refuseClashes } from "./settings.ts";

const MAX_FIELDS = 50;
const MAX_OPTIONS = 300;

function isGenericMapped(type: ts.Type): boolean {
  if (type.isIntersection()) return type.types.some(isGenericMapped);
  if (!((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped)) return false;
  // The checker has no public way to ask. It sets these fields as it lists the properties.
  type.getProperties();
  const { constraintType, nameType } = type as { constraintType?: ts.Type; nameType?: ts.Type };
  const keys = constraintType ? constituentsOf(constraintType) : [];
  const isOpen = (key: ts.Type): boolean =>
    key.isIntersection() ? key.types.some(isOpen) : !!(key.flags & ts.TypeFlags.Instantiable);
  return keys.some(isOpen) || (!!nameType && type.getProperties().length === 0);
}

/** The primitives that have the structure, as a string has that of `ArrayLike` or `Iterable`. */
function primitivesLike(type: ts.Type, { source: { checker }, isGeneric }: Scope): Type[] {
  const properties = type.getProperties();
  const required = properties.filter(isRequiredProperty);
  const fits = (primitive: ts.Type) => {
    const apparent = checker.getApparentType(primitive);
    const isOwn = (property: ts.Symbol) =>
      isKeyedBySymbol(property)
        ? apparent.getProperties().some((own) => own.escapedName === property.escapedName)
        : !!checker.getPropertyOfType(apparent, property.name);
    if (!required.every(isOwn) || (properties.length > 0 && !properties.some(isOwn))) return false;
    // It may fit once the type parameters are known.
    const isIndexedAlike = !!type.getNumberIndexType() && !!apparent.getNumberIndexType();
    const mayFit =
      isGeneric && !type.getStringIndexType() && (required.length > 0 || isIndexedAlike);
    return mayFit || checker.isTypeAssignableTo(primitive, type);
  };
  const primitives: [SimpleKind, ts.Type][] = [
    ["string", checker.getStringType()],
    ["number", checker.getNumberType()],
    ["boolean", checker.getBooleanType()],
    ["bigint", checker.getBigIntType()],
    ["symbol", checker.getESSymbolType()],
  ];
  return primitives.filter(([, primitive]) => fits(primitive)).map(([kind]) => ({ kind }));
}

function nameOf({ aliasSymbol, symbol }: ts.Type): string | undefined {
  const isNamed = symbol && symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
  return aliasSymbol?.name ?? (isNamed ? symbol.name : undefined);
}

function asFields(type: ts.Type, members: readonly Member[], scope: Scope): Type {
  if (members.length > MAX_FIELDS)
    return loosely(scope, "an object with very many properties", ANY_OBJECT);
  scope.budget.parts -= members.length;
  const fields = fieldsOf(members, inside(scope, type, false));
  return fields.length > 0 ? { kind: "fields", name: nameOf(type), fields } : ANY_OBJECT;
}

/** A class with a private member has no values but its instances. */
function readNominal(type: ts.Type, members: readonly Member[], scope: Scope): Type {
  const { checker, referTo } = scope.source;
  const isClass = type.symbol && type.symbol.flags & ts.SymbolFlags.Class;
  const of = isClass ? referTo(type.symbol, "value") : undefined;
  if (!of) {
    const methods = members.filter(({ isFunction }) => isFunction);
    return loosely(scope, "a class that the output cannot import", asFields(type, methods, scope));
  }
  const constructors = checker.getTypeOfSymbol(type.symbol).getConstructSignatures();
  const hasPublicConstructor = constructors.every(
    ({ declaration }) => !declaration || isPublic(declaration),
  );
  const instance: Type = {
    kind: "instance",
    name: declaredName(type.symbol),
    of,
    hasPublicConstructor,
  };
  const isGeneric = ((type as ts.TypeReference).target as ts.InterfaceType | undefined)
    ?.typeParameters;
  return isGeneric ? loosely(scope, "the type arguments of a class", instance) : instance;
}

function readIndexed(index: ts.IndexInfo, annotation: Annotation | undefined, scope: Scope): Type {
  const written = index.declaration
    ? annotationOf(index.declaration, bindingsInside(scope.source.checker, annotation))
    : itemOf(annotation);
  return scope.read(index.type, written, scope);
}

function asOptions(
  type: ts.Type,
  members: readonly Member[],
  index: ts.IndexInfo | undefined,
  annotation: Annotation | undefined,
  outer: Scope,
): Type {
  outer.budget.parts -= members.length;
  const scope = inside(outer, type);
  const options: Parameter[] = optionsOf(members, outer.pattern, scope);
  if (index) {
    const name = freeName(
      "others",
      members.map((member) => member.name),
    );
    const item = readIndexed(index, annotation, scope);
    options.push(
      declareParameter({ kind: "extras", name, type: item, comment: NO_COMMENT }, scope),
    );
  }
  const declaration = type.getProperties().find((each) => each.declarations?.length)
    ?.declarations?.[0];
  if (declaration) refuseClashes(nameOf(type) ?? "options", options, declaration.parent);
  return { kind: "shape", name: nameOf(type), options };
}

function readStructure(type: ts.Type, annotation: Annotation | undefined, scope: Scope): Type {
  const { checker } = scope.source;
  const properties = type.getProperties();
  const members = membersIn(type, annotation, scope);
  if (isHostObject(checker, type)) {
    const sure = members
      .filter(({ name }) => name === sureMemberOf(type))
      .map((member) => ({ ...member, doubt: undefined }));
    return loosely(scope, "an object of the host", asFields(type, sure, scope));
  }
  if (!properties.every(({ declarations = [] }) => declarations.every(isPublic)))
    return readNominal(type, members, scope);
  if (properties.some(isKeyedBySymbol)) scope.findings.gaps.add("a property whose key is a symbol");

  const indexes = checker.getIndexInfosOfType(type);
  const index = indexes.find(({ keyType }) => keyType.flags & ts.TypeFlags.String);
  const hasOtherKeys = !index && indexes.length > 0;
  const isAllOptional = !properties.some(isRequiredProperty);
  const areOptions = scope.pattern
    ? !builtInName(scope.source.program, type) || isAllOptional
    : isAllOptional && !members.every(({ isFunction }) => isFunction);
  const canList =
    members.length > 0 && members.length <= MAX_OPTIONS && members.every(({ name }) => name !== "");
  if (scope.allowsOptions && areOptions && canList && !hasOtherKeys)
    return asOptions(type, members, index, annotation, scope);

  // TypeScript takes any object for a record of `any`.
  const isOpen = !index || index.type.flags & ts.TypeFlags.Any;
  if (members.length === 0 && !isOpen)
    return { kind: "record", item: readIndexed(index, annotation, inside(scope, type, false)) };
  if (hasOtherKeys || !isOpen) scope.findings.gaps.add("an index signature");
  const fields = asFields(type, members, scope);
  return index && fields === ANY_OBJECT ? { kind: "fields", fields: [] } : fields;
}

/** `type` is an object type, or an intersection of them. */
export function readObject(type: ts.Type, annotation: Annotation | undefined, scope: Scope): Type {
  const { checker, program } = scope.source;
  if (isGenericMapped(type))
    return loosely(scope, "a type that is computed from a type parameter", ANY);
  const builtIn = builtInName(program, type);
  if (builtIn === "Date") return { kind: "date" };
  if (builtIn === "Function") return FUNCTION;
  if (type.getCallSignatures().length + type.getConstructSignatures().length > 0)
    return type.getProperties().length > 0
      ? loosely(scope, "the properties of a function", FUNCTION)
      : FUNCTION;
  const typedArray = typedArrayName(checker, type);
  if (typedArray) {
    const instance: Type = {
      kind: "instance",
      name: typedArray,
      of: { name: typedArray },
      hasPublicConstructor: true,
    };
    return builtIn ? instance : loosely(scope, "a subtype of a typed array", instance);
  }

  const primitives = primitivesLike(type, scope);
  if (primitives.length === 5)
    return loosely(scope, "a type that nearly every value has", { kind: "defined" });
  const isRecursive = scope.outer.includes(type);
  if (isRecursive || scope.outer.length >= scope.maxDepth || scope.budget.parts < 0) {
    const outline: Type = checker.isArrayLikeType(type) ? { kind: "array", item: ANY } : ANY_OBJECT;
    return loosely(
      scope,
      isRecursive ? "a recursive type" : "a very deep type",
      union([outline, ...primitives]),
    );
  }
  scope.budget.parts--;
  const object = readCollection(type, annotation, scope) ?? readStructure(type, annotation, scope);
  // A string has keys that are no options.
  return object.kind === "shape" ? object : union([object, ...primitives]);
}
