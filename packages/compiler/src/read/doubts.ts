import ts from "typescript";
import { annotationOf, concreteTypeOf } from "./annotations.ts";
import { constituentsOf, isInPackage, isKeyedBySymbol, isRequiredProperty } from "./nodes.ts";
import { isLateAddition, isOfPlatform } from "./platform.ts";
import type { Source } from "./scope.ts";

// A type may have properties that are for the compiler only, such as a brand or a schema's `_output`.
// No value has them, so asking for one would refuse every valid call.

const BRAND_NAME = /^(__|~|_?brand$|_\w*brand$)/i;
const INTERNAL_NAME = /^[_$~]/;

export function isFunctionType(type: ts.Type): boolean {
  return type.getCallSignatures().length > 0 || type.symbol?.name === "Function";
}

/** Whether it is what a package hands out, such as a client or a schema, and not data that a caller writes. */
export function isMadeByPackage({ checker, program }: Source, type: ts.Type): boolean {
  return type.getProperties().some((property) => {
    const [declaration] = property.declarations ?? [];
    if (
      !declaration ||
      !isRequiredProperty(property) ||
      !isInPackage(declaration) ||
      isOfPlatform(program, declaration)
    )
      return false;
    return (
      isKeyedBySymbol(property) ||
      INTERNAL_NAME.test(property.name) ||
      isFunctionType(checker.getTypeOfSymbol(property))
    );
  });
}

/** `_id: string` is data, but `_output: Output` and `_internals: Internals` are not. */
function isInternal({ checker }: Source, property: ts.Symbol): boolean {
  if (!INTERNAL_NAME.test(property.name)) return false;
  const annotation = annotationOf(property.declarations?.[0]);
  const written = annotation && concreteTypeOf(checker, annotation);
  return (
    !written ||
    constituentsOf(written).some(
      ({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection),
    )
  );
}

/** Why a valid value may lack a property, or should not be asked for it. `isOpaque` is for an object that a package has made. */
export function doubtAbout(
  source: Source,
  property: ts.Symbol,
  isOpaque: boolean,
): string | undefined {
  const type = source.checker.getTypeOfSymbol(property);
  if (property.flags & ts.SymbolFlags.Accessor) return "a getter, which is not run";
  if (isOpaque && !isFunctionType(source.checker.getNonNullableType(type)))
    return "the data of a package's own object";
  if (!isRequiredProperty(property)) return undefined;
  if (
    BRAND_NAME.test(property.name) ||
    type.flags & (ts.TypeFlags.Never | ts.TypeFlags.UniqueESSymbol)
  )
    return "a brand";
  if (isInternal(source, property)) return "an internal property";
  return isLateAddition(source.program, property) ? "a newer member of a built-in type" : undefined;
}
