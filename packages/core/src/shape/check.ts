import type { Call } from "../binding/call.ts";
import { optionNames } from "../binding/faults.ts";
import { markerKind } from "../binding/markers.ts";
import { catchFault, type Match, matchCall } from "../binding/match.ts";
import { noticesOf } from "../binding/notices.ts";
import { type Plan, planOf } from "../binding/plan.ts";
import { awaitChecks, buildRecord, runsUserCode } from "../binding/record.ts";
import { optionsOf } from "../binding/wrapped.ts";
import { Fault, shownPath } from "../faults/fault.ts";
import { dispatchNames } from "../functions/dispatcher.ts";
import type { Chooser } from "../functions/interpreter.ts";
import type { Callee } from "../routes/learn.ts";
import type { Declaration, Parameter } from "../signature/declaration.ts";
import type { ParameterKind } from "../signature/settings.ts";
import {
  AT_ONCE,
  type Check,
  type CheckResult,
  deferred,
  failed,
  parsed,
  REJECTED,
  type Refusal,
  regrounded,
  type Traits,
  takingInstances,
  unlessRefused,
} from "../types/check-result.ts";
import { mustWait, threw } from "../types/user-check.ts";
import {
  canBeOptions,
  inheritsNothing,
  isInstanceWith,
  withInherited,
} from "../values/inheritance.ts";
import { type Fields, isPlainObject } from "../values/objects.ts";
import { pathOf, type SchemaIssue } from "../values/schema-issue.ts";

// A shape knows no rule of binding: it makes a call of nothing but names, and reports how that went.

/** The call that a shape made of a value that it refused. It has the results of the checks so far. */
export interface Binding {
  readonly plan: Plan;
  readonly call: Call;
}

const SHAPED: Traits = { converts: false, isShaped: true, notices: [] };

/** The signature with this kind of parameter as options. */
export function asOptions(declaration: Declaration, kind: ParameterKind): Declaration {
  const parameters = declaration.parameters.map(
    (parameter): Parameter =>
      parameter.kind === kind ? { ...parameter, kind: "option" } : parameter,
  );
  return { ...declaration, parameters };
}

/** What a fault inside a shape is to the outer call. */
function refusalOf(fault: Fault, binding: Binding): Refusal {
  if (fault.isFinal) return regrounded(failed(fault), { binding });
  const [name] = shownPath(fault, "none");
  const own = (fault.options?.cause ?? []) as SchemaIssue[];
  const issues = own.map((issue) => ({ ...issue, path: [name, ...pathOf(issue)] }));
  return regrounded(REJECTED, {
    issues,
    fault,
    binding,
    isOutOfRange: fault.code === "range",
    metInstance: binding.call.metInstance,
  });
}

/** What a route makes of a shape's call. Users' code is held back until the outer call is known to bind. */
function hold(build: () => unknown, runsUserCode: boolean, converts: boolean): CheckResult {
  const traits = converts ? { ...SHAPED, converts } : SHAPED;
  const conclude = () => {
    const result = catchFault(build as () => CheckResult);
    if (result instanceof Fault) return failed(result);
    return converts ? parsed(result.value, traits) : result;
  };
  return runsUserCode ? deferred(conclude, traits) : conclude();
}

/** All the parameters of `declaration` are options, rests or extras. */
export function shapeCheck(declaration: Declaration): Check {
  const warned = new Set<string>();
  const layout = asOptions(declaration, "rest");
  const asResult = (_: unknown, fields: unknown = {}) => parsed(fields, SHAPED);
  const fieldsOf = (record: unknown) => optionsOf(layout, record as Fields) ?? {};

  /** A call that binds, waits for nothing, warns of nothing and runs no `derive` or conversion goes on to the body. */
  const divert = (match: Match | Fault, call: Call): CheckResult | undefined => {
    const refuse = (fault: Fault) => refusalOf(fault, { plan: planOf(declaration), call });
    if (match instanceof Fault) return refuse(match);
    const traits = (): Traits => ({
      converts: match.slots.some(({ result }) => result.converts),
      isShaped: true,
      notices: noticesOf(match, warned),
    });
    const conclude = (known: Traits) => {
      const build = () =>
        unlessRefused(buildRecord(match, call, failed), ({ value }) =>
          parsed(fieldsOf(value), known),
        );
      // Users' code is held back until the outer call is known to bind.
      return runsUserCode(match) ? deferred(build, known) : build();
    };
    const first = traits();
    if (call.hasWaited)
      return unlessRefused(awaitChecks(match, call, refuse), () => conclude(traits()), first);
    return runsUserCode(match) || first.notices.length > 0 ? conclude(first) : undefined;
  };

  const hasRest = declaration.parameters.some(({ kind }) => kind === "rest");
  const callee: Callee = {
    body: (_, record) => parsed(fieldsOf(record), SHAPED),
    wrappedBody: hasRest ? undefined : asResult,
    checkResult: undefined,
    hold,
  };
  // A shape always makes its object, even an empty one.
  const member = {
    declaration: { ...declaration, asWritten: undefined },
    calleeFor: () => callee,
    warned,
  };
  const binderFor = (takesInstances: boolean) => {
    const choose: Chooser["choose"] = (plans, call) => {
      call.isNested = true;
      if (takesInstances) call.mode = takingInstances(call.mode);
      return matchCall(plans[0]!, call);
    };
    return dispatchNames<CheckResult>(member, { choose, divert });
  };
  const bind = binderFor(false);
  let bindAgain: typeof bind | undefined;
  const names = optionNames(layout.parameters);
  const isOpen = declaration.parameters.some(({ kind }) => kind === "extras");
  const takesInstance = (value: unknown) =>
    declaration.asWritten ? canBeOptions(value, names, isOpen) : isInstanceWith(value, names);

  return (value, mode = AT_ONCE) => {
    const isLiteral = inheritsNothing(value);
    if (!isLiteral && !isPlainObject(value)) {
      if (markerKind(value) || !takesInstance(value)) return REJECTED;
      if (!mode.takesInstances && !declaration.asWritten)
        return regrounded(REJECTED, { metInstance: true });
    }
    if (declaration.isAsync && !mode.canWait) return mustWait("its checks are asynchronous");
    try {
      const fields = isLiteral ? value : withInherited(value as object, names);
      if (!mode.takesInstances) return bind(fields);
      bindAgain ??= binderFor(true);
      return bindAgain(fields);
    } catch (error) {
      // The error of a getter or an iterator passes through a call as a guard's does.
      return threw("guard", error);
    }
  };
}
