import { PLAIN_OBJECT } from "../binding/options-object.ts";
import { singleDefinitionOf } from "../functions/definition.ts";
import type { Declared } from "../functions/type-level/declared.ts";
import type { Described } from "../functions/type-level/fn.ts";
import type { ShapeType } from "../functions/type-level/shape.ts";
import type { Continued } from "../functions/type-level/signature.ts";
import { type Declaration, openParameters } from "../signature/declaration.ts";
import { secrecyAmong } from "../signature/secret.ts";
import { refuseDeclaration } from "../signature/steps.ts";
import { parameterText } from "../signature/text.ts";
import {
  checkedType,
  type Description,
  depthOf,
  SHAPE_DEPTH,
  type TypeNode,
} from "../types/type.ts";
import { memoize } from "../values/memoize.ts";
import { asOptions, shapeCheck } from "./check.ts";

/** Each `derive` gets a copy of the fields before its own, so their cost grows with the square. */
const MAX_DERIVED = 3500;

/** One signature gives one type, which a union or an overload set can then tell is the same. */
const shapeType = /* @__PURE__ */ memoize((signature: Declaration): TypeNode => {
  const { parameters } = signature;
  if (parameters.filter(({ derive }) => derive).length > MAX_DERIVED)
    refuseDeclaration(signature, `a shape can have at most ${MAX_DERIVED} fields with derive`);
  const fields = openParameters(signature).map(parameterText).join(", ");
  const text = fields ? `{ ${fields} }` : "{}";
  const declaration = asOptions(signature, "param");
  return {
    ...checkedType("shape", text, shapeCheck(declaration), [PLAIN_OBJECT], declaration),
    quotesValues: true,
    secrecy: secrecyAmong([signature]),
    holdsRecord: parameters.some(({ kind, type }) => kind === "extras" || type.holdsRecord),
    isLimited: parameters.some(({ type }) => type.isLimited),
    depth: SHAPE_DEPTH + depthOf(parameters.map(({ type }) => type)),
  };
});

/**
 * A type for a plain object that binds to a signature as `named(object)` does. The body gets a new
 * object, with the defaults filled in.
 *
 * @example
 * const retry = shape(fn("retry").option("limit", t.int, { default: 2 }));
 * fn("get").param("url", t.string).option("retry", retry, { default: {} });
 */
export function shape<Ps extends readonly Declared[]>(
  signature: Continued<Ps, unknown>,
): ShapeType<Ps>;
/** The same, from the signature of a function. */
export function shape<Ps extends readonly Declared[]>(f: Described<Ps>): ShapeType<Ps>;
// Two signatures, and not one, so that each package's `shape` has the type of the other's.
export function shape(signature: unknown): unknown {
  return shapeType(singleDefinitionOf(signature, "shape").declaration);
}

export const SHAPE_DESCRIPTION: Description = {
  phrase: "an object",
  json: (type, { embed }) => embed(type),
};
