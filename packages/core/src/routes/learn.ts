import type { Call } from "../binding/call.ts";
import type { Entry } from "../binding/fault.ts";
import { type Marker, markerKind } from "../binding/markers.ts";
import type { Match } from "../binding/match.ts";
import { formType, type Question } from "../binding/question.ts";
import { isReadAtOnce } from "../binding/read-slot.ts";
import { convert, fill, type Perform } from "../binding/record.ts";
import { inGroups } from "../binding/rest.ts";
import { resultChecker } from "../binding/result.ts";
import type { Body } from "../binding/runner.ts";
import type { Slot } from "../binding/slot.ts";
import { argumentsOf, type Wrapped } from "../binding/wrapped.ts";
import type { Parameter } from "../signature/declaration.ts";
import type { TypeNode } from "../types/type.ts";
import { prune, type Settles, typeofs } from "./prune.ts";
import { Register, type Route, type Step, type Template, toTemplate } from "./route.ts";

/** A function with its body. `wrapped` is the user's own, if the body only passes the record on to it. */
export interface Target {
  readonly body: Body;
  readonly wrapped: Wrapped | undefined;
}

const MARKED = /* @__PURE__ */ formType((value) => markerKind(value) !== undefined);
const NAMED = /* @__PURE__ */ formType(
  (value: Marker) => markerKind(value) === "named" && !value.builder,
);
const BUILT = /* @__PURE__ */ formType(
  (value: Marker) => markerKind(value) === "named" && !!value.builder,
);

/** What `readCall` found out, which comes before any other question. */
export function markerNotes({ values, marker }: Call): Question[] {
  const notes = Array.from(
    values,
    (_, place): Question => ({ type: MARKED, place, answer: "rejected" }),
  );
  if (marker)
    notes.push({ type: marker.builder ? BUILT : NAMED, place: values.length, answer: "accepted" });
  return notes;
}

/** A question about a conversion between plain types, as questions that need no reading. */
function inPlainTerms(question: Question): Question[] {
  const { type, place, answer } = question;
  if (!type.convert) return [question];
  const [to, from] = type.members as [TypeNode, TypeNode];
  if (answer === "accepted") return [{ type: to, place, answer }];
  return [
    { type: to, place, answer: "rejected" },
    { type: from, place, answer: answer === "pending" ? "accepted" : answer },
  ];
}

/** Whether the arguments of a wrapped function depend on more than the route: on a list, or an `undefined`. */
function hasOpenLayout(slots: readonly Slot[]): boolean {
  const hasDerive = slots.some(({ parameter }) => parameter.derive);
  return slots.some((slot) => {
    const { kind, type, derive } = slot.parameter;
    if (kind === "rest" || kind === "extras") return hasDerive || isReadAtOnce(slot);
    return (derive || !type.plain) && typeofs(type)?.includes("undefined") !== false;
  });
}

/** The route that the interpreter took to `match`, from the notes that it made on the way. */
export function learn(
  call: Call,
  match: Match,
  target: Target,
  entry: Entry,
  settles: Settles,
): Route {
  const { plan, slots } = match;
  const { values, marker, keys } = call;
  const count = values.length + Number(!!marker);
  let registerCount = count + (keys?.length ?? 0);
  const inputOf = ({ place }: Question) =>
    typeof place === "number" ? place : count + keys!.indexOf(place);

  const outputs = new Map<Question, number>();
  const steps: Step[] = [];
  const perform: Perform = (run, input) => {
    steps.push({ run, input: toTemplate(input), output: registerCount });
    return new Register(registerCount++);
  };
  const templateOf = (parameter: Parameter, check: Question): Template => {
    const { type, answer } = check;
    if (!type.plain && !type.convert) outputs.set(check, registerCount++);
    const value = new Register(outputs.get(check) ?? inputOf(check));
    return answer === "pending"
      ? perform((reading) => convert(plan, entry, parameter, reading, type.convert), value)
      : value;
  };

  const record = { ...plan.blankRecord };
  const checks: Question[] = [];
  slots.forEach((slot, index) => {
    const { parameter } = slot;
    const { kind, name, type, bound } = parameter;
    const own = isReadAtOnce(slot) ? slot.checks!.slice(-1) : slot.checks!;
    const items = own.map((check) => templateOf(parameter, check));
    checks.push(...own.flatMap(inPlainTerms));
    if (isReadAtOnce(slot) || kind === "param" || kind === "option") {
      record[name] =
        items[0] ?? (bound === undefined ? fill(plan, entry, index, record, perform) : bound);
      return;
    }
    record[name] =
      kind === "rest"
        ? inGroups(type, items)
        : Object.fromEntries(own.map(({ place }, item) => [place, items[item]]));
    // A `derive` has to see the very collection that the body gets.
    if (plan.parameters.some(({ derive }) => derive))
      record[name] = perform((made) => made, record[name]);
  });

  const questions = prune(call.notes!.flatMap(inPlainTerms), checks, settles);
  const guardsOn = (kind: string) =>
    questions
      .filter(({ place }) => typeof place === kind)
      .map((question) => ({
        ...question,
        input: inputOf(question),
        output: outputs.get(question),
      }));
  const wrapped = !hasOpenLayout(slots) && target.wrapped;
  return {
    count,
    guards: guardsOn("number"),
    keys,
    isNamed: !!marker,
    nameGuards: guardsOn("string"),
    steps,
    callee: wrapped || (target.body as Wrapped),
    args: (wrapped ? argumentsOf(plan, record) : [record]).map(toTemplate),
    checkResult: wrapped ? resultChecker(plan) : undefined,
    hits: 0,
  };
}
