import { Call } from "../../binding/call.ts";
import { findConflict } from "../../binding/constraints.ts";
import type { Fault } from "../../binding/fault.ts";
import { type Extra, placeName } from "../../binding/names.ts";
import { type Plan, planOf } from "../../binding/plan.ts";
import { countFault, isListOfGroups } from "../../binding/rest.ts";
import { emptySlot, type Slot } from "../../binding/slot.ts";
import { typeofs } from "../../routes/implies.ts";
import type { Parameter } from "../../signature/declaration.ts";
import { conceal } from "../../signature/secret.ts";
import { type CheckResult, isRefusal, type Rejection, Status } from "../../types/check-result.ts";
import { describeRefusal, MAX_ISSUES } from "../../types/mismatch.ts";
import type { TypeNode } from "../../types/type.ts";
import { pathOf, rethrowGuardError } from "../../types/user-check.ts";
import type { ArgumentErrorCode } from "../../values/errors.ts";
import { type Fields, isArray, isList, isPlainObject, peek } from "../../values/objects.ts";
import { declarationOf } from "../shape/declaration.ts";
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
  if (type.kind === "shape") return isPlainObject(value);
  return (
    type.kind === "schema" ||
    typeofs(type)?.includes(value === null ? "null" : typeof value) !== false
  );
}

/** Finds every fault that a call with `named` would meet before its conversions, up to `MAX_ISSUES`. */
export class Issues {
  readonly found: Issue[] = [];
  /** The checks that have not answered, each with its place among what was found. */
  private readonly waiting: [index: number, issues: () => Promise<Issue[]>][] = [];

  constructor(
    private readonly canWait: boolean,
    private isSecret = false,
    /** The way to the shape whose names are being checked. */
    private within: Path = [],
  ) {}

  /** All the issues, once every check has answered. */
  async answered(): Promise<Issue[]> {
    const answers: Issue[][] = [];
    for (const [, issues] of this.waiting) answers.push(await issues());
    // From the last, so that the earlier places stay right.
    for (const [index] of this.waiting.reverse()) this.found.splice(index, 0, ...answers.pop()!);
    return this.found.slice(0, MAX_ISSUES);
  }

  private get count(): number {
    return this.found.length + this.waiting.length;
  }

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
    if (!this.isFull) this.found.push({ path: [...this.within, ...path], message, code });
  }

  checkNames(plan: Plan, names: Fields): void {
    const slots = plan.parameters.map(emptySlot);
    const misplaced: Fault[] = [];
    const call = new Call([], this.canWait);
    for (const [key, value] of Object.entries(names)) {
      const fault = placeName(plan, slots, call, "named", key, value);
      if (fault && misplaced.length < MAX_ISSUES) misplaced.push(fault);
    }
    const reported = new Set(this.within.length > 0 ? [] : this.found.map(({ path }) => path[0]));
    for (const slot of slots)
      if (!reported.has(slot.parameter.name) || slot.given !== undefined) this.checkSlot(slot);
    for (const constraint of plan.rules) {
      const conflict = findConflict({ ...plan, rules: [constraint] }, slots);
      if (conflict) this.addFault(conflict);
    }
    for (const fault of misplaced) this.addFault(fault);
  }

  private checkSlot({ parameter, given, key = parameter.name }: Slot): void {
    const { kind, type, isRequired, min, secret, bound } = parameter;
    this.isSecret = secret;
    if (bound !== undefined) return;
    if (given === undefined) {
      if (isRequired || min > 0) this.add([key], "is required", "missing");
    } else if (kind === "rest") this.checkRest(parameter, given, key);
    else if (kind !== "extras") this.check(type, given, [key]);
    else for (const [name, value] of given as Extra[]) this.check(type, value, [name]);
  }

  private checkRest(parameter: Parameter, list: unknown, key: string): void {
    if (!isList(list)) {
      this.add([key], "must be an array");
      return;
    }
    const cycle = parameter.wholeType.members;
    const isNested = isListOfGroups(parameter.type, list);
    const items = isNested
      ? (list as unknown[][]).flatMap((group) => [...group])
      : (list as ArrayLike<unknown>);
    for (let index = 0; index < items.length && !this.isFull; index++) {
      const place = index % cycle.length;
      const path = isNested ? [key, (index - place) / cycle.length, place] : [key, index];
      this.check(cycle[place]!, items[index], path);
    }
    const fault = countFault(parameter, items.length);
    const count = items.length / cycle.length;
    if (fault)
      this.add(
        [key],
        count % 1 ? "ends in an incomplete group" : countMessage(parameter, count),
        fault.code,
      );
  }

  /** `known` is the result, where a check of the whole has given it already. */
  private check(type: TypeNode, value: unknown, path: Path, known?: CheckResult): void {
    if (this.isFull || known?.status === Status.Accepted) return;
    if (type.kind === "array" && isArray(value)) {
      const parts = known?.status === Status.Rejected ? known.value.parts : [];
      for (let index = 0; index < value.length && !this.isFull; index++)
        this.check(type.members[0]!, value[index], [...path, index], parts.at(index));
      return;
    }
    const result = known ?? type.check(value, this.canWait);
    rethrowGuardError(result);
    if (result.status === Status.Waiting) {
      const later = new Issues(true, this.isSecret, this.within);
      const answer = async () => {
        later.check(type, value, path, await result.value);
        return later.answered();
      };
      this.waiting.push([this.found.length, answer]);
    } else if (type.kind === "shape" && isRefusal(result) && result.value.wording)
      this.checkShape(type, value as Fields, path);
    else if (result.status === Status.Rejected) this.explain(type, value, path, result.value);
    else if (result.status === Status.Failed) {
      const reason = describeRefusal("", type, value, result, conceal).trim();
      this.add(path, result.value.thrown ? INVALID : reason);
    }
  }

  /** For a shape that has refused these fields. */
  private checkShape(type: TypeNode, fields: Fields, path: Path): void {
    const { isSecret, within } = this;
    const before = this.count;
    this.within = [...within, ...path];
    this.checkNames(planOf(declarationOf(type)), fields);
    [this.isSecret, this.within] = [isSecret, within];
    if (this.count === before) this.add(path, INVALID);
  }

  private explain(type: TypeNode, value: unknown, path: Path, { parts, issues }: Rejection): void {
    const before = this.count;
    const meant = type.members.filter(
      (member) => type.kind === "guard" || isMeantFor(member, value),
    );
    const part = parts.at(type.members.indexOf(meant[0]!));
    const isTelling = meant.length === 1 && meant[0]!.kind !== "literal";
    if (type.kind !== "array" && type.kind !== "shape" && isTelling && (!part || isRefusal(part)))
      this.check(meant[0]!, value, path, part);
    // A schema's words may quote a secret in any form, and a path holds its keys.
    for (const issue of this.isSecret ? [] : issues) {
      if (this.isFull) return;
      const within = pathOf(issue);
      this.add(
        [...path, ...within],
        withoutEcho(String(issue.message), within.reduce(peek, value)),
      );
    }
    if (this.count === before) this.add(path, `must be ${phraseOf(type)}`);
  }
}
