import type { Entry } from "../binding/fault.ts";
import { planOf } from "../binding/plan.ts";
import { buildRecord } from "../binding/record.ts";
import type { Runner } from "../binding/runner.ts";
import { compileOverloads } from "../compile/overloads.ts";
import { compileSignature } from "../compile/signature.ts";
import { chooseMatch, setName } from "../overloads/choose.ts";
import { haveSameParameters } from "../overloads/same-parameters.ts";
import { signatureText } from "../signature/text.ts";
import { SignatureError } from "../values/errors.ts";
import { label, lazyCallable, lengthOf } from "./callable.ts";
import { definitionOf, type Implementation, withBody } from "./definition.ts";
import type { Implemented, MembersOf, Overloaded } from "./static/overloaded.ts";

function compileSet(members: readonly Implementation[], entry: Entry): Runner {
  const plans = members.map(({ declaration }) => planOf(declaration));
  const interpreted: Runner = (self, args) => {
    const match = chooseMatch(plans, args, entry);
    return members[plans.indexOf(match.plan)]!.body.call(self, buildRecord(match, entry));
  };
  const compiled = members.map(({ body }, index) => ({
    body,
    runner: compileSignature(plans[index]!, body, entry),
  }));
  return compileOverloads(plans, compiled, interpreted);
}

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
  declarations.forEach((declaration, index) => {
    const twin = declarations
      .slice(0, index)
      .find((other) => haveSameParameters(other, declaration));
    if (!twin) return;
    const both = `${signatureText(twin)} and ${signatureText(declaration)}`;
    throw new SignatureError(`overload: ${both} have the same parameters`);
  });

  const callable = lazyCallable((entry) => compileSet(members, entry));
  label(callable, setName(declarations), Math.min(...declarations.map(lengthOf)), members);
  return callable;
}
