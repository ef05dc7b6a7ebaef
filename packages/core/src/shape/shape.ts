import { PLAIN_OBJECT } from "../binding/options-object.ts";
import { singleDefinitionOf } from "../functions/definition.ts";
import type { Declared } from "../functions/type-level/declared.ts";
import type { Described } from "../functions/type-level/fn.ts";
import type { ShapeType } from "../functions/type-level/shape.ts";
import type { Continued } from "../functions/type-level/signature.ts";
import { openParameters } from "../signature/declaration.ts";
import { secrecyAmong } from "../signature/secret.ts";
import { parameterText } from "../signature/text.ts";
import { checkedType, type TypeNode } from "../types/type.ts";
import { shapeCheck } from "./check.ts";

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
  const { declaration } = singleDefinitionOf(signature, "shape");
  const fields = openParameters(declaration).map(parameterText).join(", ");
  const text = fields ? `{ ${fields} }` : "{}";
  const type = checkedType("shape", text, shapeCheck(declaration), [PLAIN_OBJECT], declaration);
  return {
    ...type,
    quotesValues: true,
    secrecy: secrecyAmong([declaration]),
    holdsRecord: declaration.parameters.some((p) => p.kind === "extras" || p.type.holdsRecord),
  } satisfies TypeNode;
}
