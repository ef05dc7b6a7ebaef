import ts from "typescript";
import type { Type } from "../model/model.ts";
import { literal, NUMBER } from "../model/types.ts";
import { constituentsOf } from "./nodes.ts";
import { loosely, type Scope } from "./scope.ts";

// TypeScript lets `Read | Write` pass for an enum, so one of bit flags has more values than members.

/** Up to this, the combinations are listed. */
const MAX_LISTED = 7;

function combinationsOf(flags: ts.Type, scope: Scope): Type[] {
  const values = constituentsOf(flags).map((member) =>
    member.isNumberLiteral() ? member.value : Number.NaN,
  );
  const initializers = (flags.symbol.declarations ?? [])
    .filter(ts.isEnumDeclaration)
    .flatMap(({ members }) => members.map(({ initializer }) => initializer));
  const bits = values.filter((value) => value > 0 && Number.isInteger(Math.log2(value)));
  const all = bits.reduce((a, b) => a | b, 0);
  const isComputed = initializers.some((each) => each && ts.isBinaryExpression(each));
  // A run such as 1, 2, 3, 4 only counts.
  const counts = values.length > 3 && values.every((value, at) => value === values[0]! + at);
  const areFlags =
    bits.length > 1 &&
    !counts &&
    initializers.every(Boolean) &&
    values.every((value) => (value & ~all) === 0);
  if (isComputed || (areFlags && all > MAX_LISTED))
    return [loosely(scope, "an enum of flags", NUMBER)];
  return areFlags ? Array.from({ length: all + 1 }, (_, value) => literal(value & all)) : [];
}

/** The further values of the enums of flags that stand whole among a union's members. */
export function flagCombinations(members: readonly ts.Type[], scope: Scope): Type[] {
  const enums = members
    .filter((member) => member.isNumberLiteral() && member.flags & ts.TypeFlags.EnumLiteral)
    .map((member) => scope.source.checker.getBaseTypeOfLiteralType(member));
  return [...new Set(enums)]
    .filter((each) => constituentsOf(each).every((member) => members.includes(member)))
    .flatMap((each) => combinationsOf(each, scope));
}
