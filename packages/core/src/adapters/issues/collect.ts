import { findConflict } from "../../binding/constraints.ts";
import type { Fault } from "../../binding/fault.ts";
import { type Extra, placeNames } from "../../binding/names.ts";
import type { Plan } from "../../binding/plan.ts";
import { countFault, isListOfGroups } from "../../binding/rest.ts";
import { emptySlot, type Slot } from "../../binding/slot.ts";
import { typeofs } from "../../routes/prune.ts";
import type { Parameter } from "../../signature/declaration.ts";
import { cycleOf } from "../../types/composites.ts";
import { describeFailure, MAX_ISSUES } from "../../types/mismatch.ts";
import { issuesOf, type TypeNode } from "../../types/type.ts";
import { pathOf, rethrowUnlessBroken } from "../../types/user-check.ts";
import type { ArgumentErrorCode } from "../../values/errors.ts";
import { type Fields, isArray, isList, peek } from "../../values/objects.ts";
import { conceal } from "../../values/preview.ts";
import { countMessage, faultMessage, INVALID, phraseOf, withoutEcho } from "./wording.ts";

/** One fault in an object of named arguments. */
export interface Issue {
  /** The name, and then the way into its value. */
  readonly path: PropertyKey[];
  readonly message: string;
  readonly code: ArgumentErrorCode;
}

type Path = Issue["path"];

/** Whether a value is near enough to a member of a union for that member's own faults to be worth telling. */
function isMeantFor(type: TypeNode, value: unknown): boolean {
  if (type.kind === "guard") return isMeantFor(type.members[0]!, value);
  if (type.kind === "array") return isArray(value);
  return (
    type.kind === "schema" ||
    typeofs(type)?.includes(value === null ? "null" : typeof value) !== false
  );
}

/** Finds every fault that a call with `named` would meet before its conversions, up to `MAX_ISSUES`. */
export class Issues {
  readonly found: Issue[] = [];
  private isSecret = false;

  get isFull(): boolean {
    return this.found.length >= MAX_ISSUES;
  }

  addFault(fault: Fault): void {
    this.add(
      fault.parameter === undefined ? [] : [fault.parameter],
      faultMessage(fault),
      fault.code,
    );
  }

  add(path: Path, message: string, code: ArgumentErrorCode = "type"): void {
    if (!this.isFull) this.found.push({ path, message, code });
  }

  checkNames(plan: Plan, names: Fields): void {
    const slots = plan.parameters.map(emptySlot);
    const misplaced: Fault[] = [];
    for (const key of Object.keys(names)) {
      const fault = placeNames(plan, slots, names, "named", [key]);
      if (fault && misplaced.length < MAX_ISSUES) misplaced.push(fault);
    }
    const reported = new Set(this.found.map(({ path }) => path[0]));
    for (const slot of slots)
      if (!reported.has(slot.parameter.name) || slot.given !== undefined) this.checkSlot(slot);
    for (const constraint of plan.constraints) {
      const conflict = findConflict({ ...plan, constraints: [constraint] }, slots);
      if (conflict) this.addFault(conflict);
    }
    for (const fault of misplaced) this.addFault(fault);
  }

  private checkSlot({ parameter, given, key = parameter.name }: Slot): void {
    const { kind, type, required, min, secret, bound } = parameter;
    this.isSecret = secret;
    if (bound !== undefined) return;
    if (given === undefined) {
      if (required || min > 0) this.add([key], "is required", "missing");
    } else if (kind === "rest") this.checkRest(parameter, given, key);
    else if (kind !== "extras") this.check(type, given, [key]);
    else for (const [name, value] of given as Extra[]) this.check(type, value, [name]);
  }

  private checkRest(parameter: Parameter, list: unknown, key: string): void {
    if (!isList(list)) {
      this.add([key], "must be an array");
      return;
    }
    const cycle = cycleOf(parameter.type);
    const isNested = isListOfGroups(parameter.type, list);
    const items = isNested
      ? (list as unknown[][]).flatMap((group) => [...group])
      : (list as ArrayLike<unknown>);
    for (let index = 0; index < items.length && !this.isFull; index++) {
      const place = index % cycle.length;
      const path = isNested ? [key, (index - place) / cycle.length, place] : [key, index];
      this.check(cycle[place]!, items[index], path);
    }
    const fault = countFault(parameter, items.length, cycle.length);
    const count = items.length / cycle.length;
    if (fault)
      this.add(
        [key],
        count % 1 ? "ends in an incomplete group" : countMessage(parameter, count),
        fault.code,
      );
  }

  private check(type: TypeNode, value: unknown, path: Path): void {
    if (this.isFull) return;
    if (type.kind === "array" && isArray(value)) {
      for (let index = 0; index < value.length && !this.isFull; index++)
        this.check(type.members[0]!, value[index], [...path, index]);
      return;
    }
    try {
      if (!type.accepts(value)) this.explain(type, value, path);
    } catch (error) {
      rethrowUnlessBroken(error);
      this.add(path, error.thrown ? INVALID : describeFailure(error, conceal));
    }
  }

  private explain(type: TypeNode, value: unknown, path: Path): void {
    const { length } = this.found;
    const meant =
      type.kind === "guard"
        ? type.members
        : type.members.filter((member) => isMeantFor(member, value));
    const isTelling = ({ kind }: TypeNode) => kind !== "literal";
    if (type.kind !== "array" && meant.length === 1 && isTelling(meant[0]!))
      this.check(meant[0]!, value, path);
    // A schema's words may quote a secret in any form, and a path holds its keys.
    for (const issue of this.isSecret ? [] : issuesOf(type, value)) {
      if (this.isFull) return;
      const within = pathOf(issue);
      this.add(
        [...path, ...within],
        withoutEcho(String(issue.message), within.reduce(peek, value)),
      );
    }
    if (this.found.length === length) this.add(path, `must be ${phraseOf(type)}`);
  }
}
