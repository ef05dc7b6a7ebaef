import { Call, callWithNames } from "../../binding/call.ts";
import { isSpread } from "../../binding/markers.ts";
import { matchCall } from "../../binding/match.ts";
import { type Plan, planOf } from "../../binding/plan.ts";
import { Fault } from "../../faults/fault.ts";
import { ownCallee } from "../../functions/definition.ts";
import { dispatchNames } from "../../functions/dispatcher.ts";
import type { Chooser, Entrance } from "../../functions/interpreter.ts";
import { call, type Expression, inline, type Scope } from "../../routes/expression.ts";
import type { Declaration } from "../../signature/declaration.ts";
import { MAX_ISSUES } from "../../types/mismatch.ts";
import type { JSONSchema } from "../../values/json-schema.ts";
import { type Fields, isObject, isPlainObject, setOwn } from "../../values/objects.ts";
import { NullDropper } from "../json-schema/drop-nulls.ts";
import { plannerOf } from "../strings/check-cache.ts";
import { parseNames } from "../strings/parse-names.ts";
import type { FromStringsSettings } from "../strings/settings.ts";
import { hidesItsData, openSource } from "../strings/source.ts";
import { type Issue, Issues } from "./collect.ts";

export type Verdict<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

type Answer = Verdict<Fields> | Promise<Verdict<Fields>>;

/** Judges names. `faults` were met in getting them. */
type Judge = (plan: Plan, names: Fields, faults: readonly Fault[]) => Answer;

const NO_FAULTS: readonly Fault[] = [];

const noObject = (): Answer => ({
  issues: [{ path: [], message: "must be an object", code: "type" }],
});

/** The names that a value gives, as a new object. */
function namesIn(value: unknown, { rests }: Plan): Fields | undefined {
  const isNames =
    isObject(value) &&
    !(Symbol.iterator in value) &&
    (isPlainObject(value) || !hidesItsData(value));
  if (!isNames) return undefined;
  const names: Fields = { ...value };
  // The output serves a call afterwards, and an iterator would be spent by then.
  for (const key of rests.length > 0 ? Object.keys(names) : []) {
    const field = names[key];
    if (isSpread(field)) setOwn(names, key, [...field.content]);
  }
  return names;
}

/** A route has its own copy of the usual case, which the engine fits to that signature's objects. */
function copying(plan: Plan): Entrance {
  const read = (value: unknown) => namesIn(value, plan);
  const declare = (scope: Scope) =>
    scope.declare("copy", "value", [
      'const mayBeLiteral = typeof value === "object" && value !== null && !(Symbol.iterator in value);',
      `return mayBeLiteral && Object.getPrototypeOf(value) === Object.prototype ? { ...value } : ${scope.refer(read, "read")}(value);`,
    ]);
  const toExpression = (value: Expression) =>
    plan.rests.length > 0
      ? call(read, value)
      : inline(read, ([source], scope) => `${declare(scope)}(${source})`, value);
  return { read, toExpression };
}

/** The verdict on names that pass their checks at once, or else the call, which has their results so far. */
type Attempt = (value: unknown) => Verdict<Fields> | Call | undefined;

/** Makes the checks of a call with some names, on all three tiers. */
function createAttempt(declaration: Declaration, entrance?: Entrance): Attempt {
  const chooser: Partial<Chooser> = {
    choose(plans, call) {
      const match = matchCall(plans[0]!, call);
      // With no slots left in the match, there is nothing to convert, to derive or to warn of.
      return match instanceof Fault ? match : { ...match, slots: [] };
    },
    divert: (outcome, call) => (outcome instanceof Fault || call.hasWaited ? call : undefined),
    ...(entrance && { entrance }),
  };
  const calleeFor = ownCallee(function verdict(value) {
    return { value };
  });
  return dispatchNames({ declaration, calleeFor, warned: new Set() }, chooser);
}

/** Looks for every fault, after a failure or a wait. */
function judgeAll(
  plan: Plan,
  names: Fields,
  faults: readonly Fault[],
  call: Call | undefined,
): Answer {
  const issues = new Issues(plan.secrecy);
  for (const fault of faults) issues.addFault(fault);
  if (call) issues.checkNames(plan, call);
  const verdict = (found: Issue[]) => (found.length > 0 ? { issues: found } : { value: names });
  return plan.isAsync ? issues.answered().then(verdict) : verdict(issues.found);
}

/** For names that are a new object already. It tries for success first. */
function createJudge(declaration: Declaration): Judge {
  const ownPlan = planOf(declaration);
  const attempt = createAttempt(declaration);
  return (plan, names, faults) => {
    // The plan for parsing has the answers to the checks that parsing made.
    const outcome = plan === ownPlan ? attempt(names)! : callWithNames(names, true);
    if (outcome instanceof Call) return judgeAll(plan, names, faults, outcome);
    return faults.length > 0 ? judgeAll(plan, names, faults, undefined) : outcome;
  };
}

/** Where nothing has to be parsed or dropped, the copy of the value is a part of its route. */
function validatingDirectly(declaration: Declaration): (value: unknown) => Answer {
  const plan = planOf(declaration);
  const attempt = createAttempt(declaration, copying(plan));
  return (value = {}) => {
    const outcome = attempt(value);
    return outcome instanceof Call
      ? judgeAll(plan, outcome.marker!.content, NO_FAULTS, outcome)
      : (outcome ?? noObject());
  };
}

function after(answer: Answer, next: (verdict: Verdict<Fields>) => Answer): Answer {
  return answer instanceof Promise ? answer.then(next) : next(answer);
}

/** Where the schema leaves a doubt about a `null`, the value gets a second try by another member of its union. */
function withoutNulls(judge: Judge, plain: JSONSchema): Judge {
  const dropper = new NullDropper(plain);
  return (plan, names, faults) => {
    let isInDoubt = false;
    const byFirst = (fitting: JSONSchema[]) => {
      isInDoubt = true;
      return fitting[0]!;
    };
    const judgeBy = (pick: typeof byFirst) =>
      judge(plan, dropper.drop(names, pick) as Fields, faults);
    return after(judgeBy(byFirst), (first) =>
      first.issues && isInDoubt
        ? after(
            judgeBy((fitting) => fitting.at(-1)!),
            (second) => (second.issues ? first : second),
          )
        : first,
    );
  };
}

/** `plain` is the schema that says which nulls to drop, in strict mode. With `strings`, the values are parsed first. */
export function createValidate(
  declaration: Declaration,
  plain: JSONSchema | undefined,
  strings: FromStringsSettings | undefined,
): (value: unknown) => Answer {
  const plan = planOf(declaration);
  const exact = createJudge(declaration);
  const judge = plain ? withoutNulls(exact, plain) : exact;
  const ofObject = (value: unknown = {}) => {
    const names = namesIn(value, plan);
    return names ? judge(plan, names, NO_FAULTS) : noObject();
  };
  const ofStrings = (value: unknown = {}) => {
    const source = openSource(value);
    if (source instanceof Fault) return noObject();
    const parsing = plannerOf(declaration)();
    const faults: Fault[] = [];
    const names = parseNames(parsing, source, strings!, {
      onFault: (fault) => faults.push(fault) < MAX_ISSUES,
    });
    return judge(parsing, { ...names }, faults);
  };
  const validate = strings ? ofStrings : plain ? ofObject : validatingDirectly(declaration);
  return declaration.isAsync ? async (value) => validate(value) : validate;
}
