import type { Call } from "../../binding/call.ts";
import type { Fault } from "../../binding/fault.ts";
import { type Plan, planOf } from "../../binding/plan.ts";
import { isListOfGroups } from "../../binding/rest.ts";
import type { Slot } from "../../binding/slot.ts";
import { typeofs } from "../../routes/implies.ts";
import { declarationOf } from "../../shape/declaration.ts";
import { conceal } from "../../signature/secret.ts";
import { type CheckResult, isRefusal, type Rejection } from "../../types/check-result.ts";
import { describeRefusal, MAX_ISSUES } from "../../types/mismatch.ts";
import type { TypeNode } from "../../types/type.ts";
import { rethrowGuardError } from "../../types/user-check.ts";
import type { ArgumentErrorCode } from "../../values/errors.ts";
import { type Fields, isArray, isPlainObject, peek } from "../../values/objects.ts";
import { pathOf } from "../../values/schema-issue.ts";
import { findAllFaults, type Listener } from "./all-faults.ts";
import { faultMessage, INVALID, phraseOf, slotMessage, withoutEcho } from "./wording.ts";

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

function hasPassed(result: CheckResult): boolean {
  return !isRefusal(result) && result.status !== "waiting";
}

/** Puts faults into words, and follows a refused value to each part that is at fault, up to `MAX_ISSUES`. */
export class Issues implements Listener {
  readonly found: Issue[] = [];
  /** The checks that have not answered, each with its place among what was found. */
  readonly #waiting: [index: number, issues: () => Promise<Issue[]>][] = [];
  readonly #canWait: boolean;
  #isSecret: boolean;
  /** The way to the shape whose names are being checked. */
  #within: Path;

  constructor(canWait: boolean, isSecret = false, within: Path = []) {
    this.#canWait = canWait;
    this.#isSecret = isSecret;
    this.#within = within;
  }

  /** All the issues, once every check has answered. */
  async answered(): Promise<Issue[]> {
    const answers: Issue[][] = [];
    for (const [, issues] of this.#waiting) answers.push(await issues());
    // From the last, so that the earlier places stay right.
    for (const [index] of this.#waiting.reverse()) this.found.splice(index, 0, ...answers.pop()!);
    return this.found.slice(0, MAX_ISSUES);
  }

  get #count(): number {
    return this.found.length + this.#waiting.length;
  }

  get isFull(): boolean {
    return this.found.length >= MAX_ISSUES;
  }

  #add(path: Path, message: string, code: ArgumentErrorCode = "type"): void {
    if (!this.isFull) this.found.push({ path: [...this.#within, ...path], message, code });
  }

  checkNames(plan: Plan, names: Fields, refused?: Call): void {
    findAllFaults(plan, names, this, refused);
  }

  onFault(fault: Fault, slot?: Slot): void {
    const name = slot?.key ?? fault.parameter;
    // A text that could not be parsed is not missing as well.
    const isTold = ({ path }: Issue) => path[0] === name;
    if (slot && slot.given === undefined && this.#within.length === 0 && this.found.some(isTold))
      return;
    const message = slot ? slotMessage(slot, fault) : faultMessage(fault);
    this.#add(name === undefined ? [] : [name], message, fault.code);
  }

  onValue(
    { parameter, given }: Slot,
    key: string,
    type: TypeNode,
    value: unknown,
    known?: CheckResult,
  ): void {
    this.#isSecret = parameter.secret;
    const { length } = type.members;
    if (parameter.kind === "rest" && isListOfGroups(parameter.type, given as unknown[]))
      this.#checkItems(type, value as unknown[], known, (index) => [
        key,
        Math.floor(index / length),
        index % length,
      ]);
    else this.#check(type, value, [key], known);
  }

  #checkItems(
    { members }: TypeNode,
    list: readonly unknown[],
    known: CheckResult | undefined,
    pathAt: (index: number) => Path,
  ): void {
    if (known && hasPassed(known)) return;
    const parts = known?.status === "rejected" ? known.value.parts : [];
    for (let index = 0; index < list.length && !this.isFull; index++)
      this.#check(members[index % members.length]!, list[index], pathAt(index), parts.at(index));
  }

  /** `known` is the result, where a check of the whole has given it already. */
  #check(type: TypeNode, value: unknown, path: Path, known?: CheckResult): void {
    if (this.isFull) return;
    if (type.kind === "array" && isArray(value)) {
      this.#checkItems(type, value, known, (index) => [...path, index]);
      return;
    }
    const result = known ?? type.check(value, this.#canWait);
    rethrowGuardError(result);
    if (result.status === "waiting") {
      const later = new Issues(true, this.#isSecret, this.#within);
      const answer = async () => {
        later.#check(type, value, path, await result.value);
        return later.answered();
      };
      this.#waiting.push([this.found.length, answer]);
    } else if (type.kind === "shape" && isRefusal(result) && result.value.wording)
      this.#checkShape(type, value as Fields, path);
    else if (result.status === "rejected") this.#explain(type, value, path, result.value);
    else if (result.status === "failed") {
      const reason = describeRefusal("", type, value, result, conceal).trim();
      this.#add(path, result.value.thrown ? INVALID : reason);
    }
  }

  /** For a shape that has refused these fields. */
  #checkShape(type: TypeNode, fields: Fields, path: Path): void {
    const isSecret = this.#isSecret;
    const within = this.#within;
    const before = this.#count;
    this.#within = [...within, ...path];
    this.checkNames(planOf(declarationOf(type)), fields);
    [this.#isSecret, this.#within] = [isSecret, within];
    if (this.#count === before) this.#add(path, INVALID);
  }

  #explain(type: TypeNode, value: unknown, path: Path, { parts, issues }: Rejection): void {
    const before = this.#count;
    const meant = type.members.filter(
      (member) => type.kind === "guard" || isMeantFor(member, value),
    );
    const part = parts.at(type.members.indexOf(meant[0]!));
    const isTelling = meant.length === 1 && meant[0]!.kind !== "literal";
    if (type.kind !== "array" && type.kind !== "shape" && isTelling && (!part || isRefusal(part)))
      this.#check(meant[0]!, value, path, part);
    // A schema's words may quote a secret in any form, and a path holds its keys.
    for (const issue of this.#isSecret ? [] : issues) {
      if (this.isFull) return;
      const within = pathOf(issue);
      this.#add([...path, ...within], withoutEcho(issue, within.reduce(peek, value)));
    }
    if (this.#count === before) this.#add(path, `must be ${phraseOf(type)}`);
  }
}
