import { argumentsText, MAX_PREVIEWS, noMatchText } from "../../../core/src/faults/sentences.ts";
import { isList } from "../../../core/src/values/objects.ts";
import { type Fault, faultAt, wordsFor } from "./faults.ts";
import { surplus } from "./skipping.ts";

export function checkArity(args: readonly unknown[], arity: number): Fault | undefined {
  for (let index = arity; index < args.length; index++)
    if (args[index] !== undefined) return surplus(arity, args.length, args[index]);
  return undefined;
}

/** `refusals` has each overload's signature and fault. */
export function noMatch(args: readonly unknown[], refusals: readonly [string, Fault][]): Fault {
  return faultAt([], "no-match", (_, show) =>
    noMatchText(
      argumentsText(
        args.slice(0, MAX_PREVIEWS).map((each) => show(each)),
        args.length,
      ),
      refusals.map(([signature, fault]) => [signature, wordsFor(fault, show)]),
    ),
  );
}

/**
 * Whether a call fits once its last arguments are left off. That is tried only where no overload is
 * long enough for them, or where the call ends as those of `map` do.
 */
export function fitsWithoutSurplus(
  args: readonly unknown[],
  arities: readonly number[],
  check: (args: readonly unknown[]) => Fault | undefined,
): boolean {
  const count = args.length;
  const isFromMap = count > 2 && isList(args[count - 1]) && typeof args[count - 2] === "number";
  if (count <= Math.max(...arities) && !isFromMap) return false;
  return arities.some((arity) => arity < count && !check(args.slice(0, arity)));
}
