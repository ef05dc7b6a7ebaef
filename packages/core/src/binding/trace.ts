// Binding looks at a value only through the methods of a `Call`, which tell a tracer. So two calls
// with the same trace bind alike, and a faster tier has nothing to do but look again.

import type { Parameter } from "../signature/declaration.ts";
import type { CheckResult } from "../types/check-result.ts";
import { literalType } from "../types/primitives.ts";
import { type TestedType, type TypeNode, type TypeTest, testedType } from "../types/type.ts";
import { isList } from "../values/objects.ts";
import type { NameTable } from "./pass.ts";
import type { Place, Slot } from "./slot.ts";

export type KeyLister = (object: object) => string[];

export interface Tracer {
  /** Whether another call could follow it: not if it waited, or depends on the middle of a long call. */
  isRepeatable: boolean;
  checked(type: TypeNode, place: Place, result: CheckResult): void;
  listedKeys(keys: readonly string[], list: KeyLister): void;
  readValues(keys: readonly string[]): void;
  /** From here on, the open slots are traced as a whole. */
  sortedNames(table: NameTable): void;
  checkedOpen(parameter: Parameter): void;
  checkedDefault(parameter: Parameter): void;
  /** The call has kept the signature's rules. */
  ruled(slots: readonly Slot[]): void;
  askedOrigin(position: number, isNotFromSpread: boolean): void;
  sliced(type: TypeNode, start: number, end: number, slice: unknown[] | false): void;
}

/**
 * Whether a check is an effect: work that the user could notice, such as a guard's. A call has the
 * same effects in the same order on every tier, and none twice.
 */
export function isEffect({ test, convertAtOnce }: TypeNode): boolean {
  return !test && !convertAtOnce;
}

/** A test of the form of an object. */
export function formType(test: (value: never) => boolean): TestedType {
  return testedType("object", "", test as TypeTest);
}

export const UNDEFINED = /* @__PURE__ */ literalType(undefined);
export const NULL = /* @__PURE__ */ literalType(null);
export const LIST = /* @__PURE__ */ formType(isList);
