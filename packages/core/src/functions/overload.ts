import { createEntry } from "../binding/runner.ts";
import { setName, setTitle, winnerAmong } from "../overloads/choose.ts";
import { haveSameParameters } from "../overloads/same-parameters.ts";
import { impliesAmongRivals } from "../routes/rivals.ts";
import { signatureText } from "../signature/text.ts";
import { SignatureError } from "../values/errors.ts";
import { label, lengthOf } from "./callable.ts";
import { definitionOf, withBody } from "./definition.ts";
import { createDispatcher } from "./dispatcher.ts";
import type { Chooser } from "./interpreter.ts";
import type { Implemented, MembersOf, Overloaded } from "./type-level/overloaded.ts";

export const AMONG_OVERLOADS: Chooser = {
  choose: winnerAmong,
  titleFor: setTitle,
  implies: impliesAmongRivals,
  divert: undefined,
  pardon: undefined,
  entrance: undefined,
};

/**
 * Joins functions, or other overload sets, into one that picks the narrowest for each call.
 * Their order never matters.
 *
 * @example
 * const area = overload(areaOfCircle, areaOfRectangle);
 */
export function overload<Functions extends readonly [Implemented, ...Implemented[]]>(
  ...functions: Functions
): Overloaded<MembersOf<Functions>>;
export function overload(...functions: unknown[]): unknown {
  const members = functions
    .flatMap((target) => definitionOf(target, "overload"))
    .map((definition) => withBody(definition, "overload"));
  if (members.length === 0) throw new SignatureError("overload: expected at least one function");
  const declarations = members.map(({ declaration }) => declaration);
  const odd = declarations.find(({ isAsync }) => isAsync !== declarations[0]!.isAsync);
  if (odd) {
    const both = `${signatureText(declarations[0]!)} and ${signatureText(odd)}`;
    throw new SignatureError(`overload: of ${both}, only one is .async(); all or none must be`);
  }
  declarations.forEach((declaration, index) => {
    const twin = declarations
      .slice(0, index)
      .find((other) => haveSameParameters(other, declaration));
    if (!twin) return;
    const both = `${signatureText(twin)} and ${signatureText(declaration)}`;
    throw new SignatureError(`overload: ${both} have the same parameters`);
  });

  const callable = createEntry((entry) => createDispatcher(members, entry, AMONG_OVERLOADS));
  label(callable, setName(declarations), Math.min(...declarations.map(lengthOf)), members);
  return callable;
}
