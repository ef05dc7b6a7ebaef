import type { Call } from "../../binding/call.ts";
import type { Plan } from "../../binding/plan.ts";
import { isListOfGroups } from "../../binding/rest.ts";
import { amend, type Fault, shownPath } from "../../faults/fault.ts";
import { HIDDEN, type Secrecy } from "../../faults/secrecy.ts";
import { typeofs } from "../../routes/implies.ts";
import type { Binding } from "../../shape/check.ts";
import {
  AT_ONCE,
  breaksLimit,
  type CheckResult,
  isRefusal,
  type Mode,
  type Refusal,
} from "../../types/check-result.ts";
import { limitFaults } from "../../types/limit.ts";
import { MAX_ISSUES } from "../../types/mismatch.ts";
import { type Entries, isRefined, type TypeNode } from "../../types/type.ts";
import { rethrowGuardError } from "../../types/user-check.ts";
import type { ArgumentErrorCode } from "../../values/errors.ts";
import { isArray, isObject, peek } from "../../values/objects.ts";
import { pathOf } from "../../values/schema-issue.ts";
import { findAllFaults } from "./all-faults.ts";
import { withoutEcho } from "./echo.ts";
import { messageFor, phraseOf } from "./wording.ts";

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
  if (isRefined(type)) return isMeantFor(type.members[0]!, value);
  if (type.isHolder) return type.isHolder(value);
  if (type.kind === "shape") return isObject(value) && !isArray(value);
  return (
    type.kind === "schema" ||
    typeofs(type)?.includes(value === null ? "null" : typeof value) !== false
  );
}

function hasPassed(result: CheckResult): boolean {
  return !isRefusal(result) && result.status !== "waiting";
}

/** Where a value stands, and what holds there. */
interface Site {
  readonly path: Path;
  readonly isSecret: boolean;
  readonly mode: Mode;
  /** The value is the key of a Map's entry. */
  readonly isKey: boolean;
}

const TOP: Site = { path: [], isSecret: false, mode: AT_ONCE, isKey: false };

function below(site: Site, ...steps: Path): Site {
  return { ...site, path: [...site.path, ...steps] };
}

/** Puts faults into words, and follows a refused value to each part that is at fault, up to `MAX_ISSUES`. */
export class Issues {
  readonly found: Issue[] = [];
  /** The checks that have not answered, each with its place among what was found. */
  readonly #waiting: [index: number, issues: () => Promise<Issue[]>][] = [];
  readonly #secrecy: Secrecy;

  constructor(secrecy: Secrecy) {
    this.#secrecy = secrecy;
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

  get #isFull(): boolean {
    return this.found.length >= MAX_ISSUES;
  }

  #add({ path, isKey }: Site, words: string, code: ArgumentErrorCode = "type"): void {
    const message = isKey ? `has a key that ${words}` : words;
    if (!this.#isFull) this.found.push({ path, message, code });
  }

  /** `key` is the alias that the parameter at fault came by. */
  addFault(own: Fault, site = TOP, key?: string): void {
    const fault = amend(own, { isSecret: own.isSecret || site.isSecret });
    const path = key === undefined ? shownPath(fault, this.#secrecy) : [key];
    // A text that could not be parsed is not missing as well.
    const isTold = (issue: Issue) => site === TOP && issue.path[0] === path[0];
    if (fault.code === "missing" && key === undefined && this.found.some(isTold)) return;
    this.#add(below(site, ...path), messageFor(fault, this.#secrecy), fault.code);
  }

  checkNames(plan: Plan, call: Call, site = TOP): void {
    findAllFaults(plan, call, {
      isFull: () => this.#isFull,
      onFault: (fault, key) => this.addFault(fault, site, key),
      onValue: ({ parameter, given }, key, type, value, result) => {
        const isSecret = site.isSecret || parameter.secret;
        const isHidden = parameter.kind === "extras" && this.#secrecy === "keys";
        const own = {
          ...site,
          path: [...site.path, isHidden ? HIDDEN : key],
          isSecret,
          mode: call.mode,
        };
        const isGrouped = parameter.kind === "rest" && isListOfGroups(parameter.type, given as []);
        this.#check(type, value, own, result, isGrouped);
      },
    });
  }

  /** `known` is the result, where a check of the whole has given it already. */
  #check(type: TypeNode, value: unknown, site: Site, known?: CheckResult, isGrouped = false): void {
    if (this.#isFull) return;
    const result = known ?? type.check(value, site.mode);
    rethrowGuardError(result);
    if (result.status === "waiting") {
      const answer = async () => {
        const later = new Issues(this.#secrecy);
        later.#check(type, value, site, await result.value, isGrouped);
        return later.answered();
      };
      this.#waiting.push([this.found.length, answer]);
    } else if (isRefusal(result)) {
      const before = this.#count;
      this.#follow(type, value, site, result, isGrouped);
      const code = breaksLimit(result) ? "range" : "type";
      if (this.#count === before) this.#add(site, `must be ${phraseOf(type, site.isSecret)}`, code);
    }
  }

  #siteOf({ step, isKey }: Entries[number], site: Site): Site {
    const isHidden = this.#secrecy === "keys" || site.isSecret;
    const key = typeof step !== "object" ? step : isHidden ? HIDDEN : step.key;
    return { ...below(site, key), isKey };
  }

  /** Adds the issues of the parts of a refused value, if any can be told. */
  #follow(type: TypeNode, value: unknown, site: Site, refusal: Refusal, isGrouped: boolean): void {
    const { kind, members, isHolder } = type;
    const { parts, issues, fault, binding } = refusal.value;
    if (isHolder) {
      // With no parts, the value itself is of the wrong kind or length.
      const entries = refusal.value.entries as Entries | undefined;
      const count = parts.length === 0 ? 0 : (entries ?? (value as unknown[])).length;
      for (let index = 0; index < count && !this.#isFull; index++) {
        const part = parts.at(index);
        if (part && hasPassed(part)) continue;
        const place = index % members.length;
        const steps = isGrouped ? [(index - place) / members.length, place] : [index];
        const entry = entries?.[index];
        if (entry) this.#check(entry.type, entry.value, this.#siteOf(entry, site), part);
        else this.#check(members[place]!, peek(value, index), below(site, ...steps), part);
      }
    } else if (binding) {
      const { plan, call } = binding as Binding;
      this.checkNames(plan, call, site);
    } else if (kind === "limit" && refusal.status === "rejected") {
      // A list has its length, whatever is wrong with its items.
      const isOfKind = fault || members[0]!.isHolder?.(value);
      for (const broken of isOfKind ? limitFaults(type, value) : []) this.addFault(broken, site);
      if (!fault) this.#check(members[0]!, value, site, parts.at(0));
    } else if (fault) this.addFault(fault, site);
    else if (kind === "schema") {
      // A schema's words may quote a secret in any form, and a path holds its keys.
      for (const issue of site.isSecret ? [] : issues.slice(0, MAX_ISSUES)) {
        const within = pathOf(issue);
        this.#add(below(site, ...within), withoutEcho(issue, within.reduce(peek, value)));
      }
    } else if (kind !== "shape") {
      const isMeant = (member: TypeNode, index: number) =>
        breaksLimit(refusal)
          ? breaksLimit(parts[index]!)
          : members.length === 1 || isMeantFor(member, value);
      const [meant, rival] = members.filter(isMeant);
      if (meant && !rival && meant.kind !== "literal")
        this.#check(meant, value, site, parts.at(members.indexOf(meant)));
    }
  }
}
