import type { Entry } from "../binding/fault.ts";
import { bindDirectly, interpret } from "../binding/interpreter.ts";
import type { Plan } from "../binding/plan.ts";
import type { Body, Runner } from "../binding/runner.ts";
import { checkArguments, checkConstraints } from "./checks.ts";
import { findNames, readNames, readPositions } from "./placement.ts";
import { callBody } from "./record.ts";
import { generate } from "./source.ts";

// In generated code, `v<i>` holds the parameter at index i, and `n` counts the positional arguments.

function isCompilable({ parameters, rests }: Plan): boolean {
  return (
    rests.length < 2 &&
    parameters.every(
      ({ kind, type, preset }) => kind !== "rest" || (type.plain && preset === undefined),
    )
  );
}

export function compileSignature(plan: Plan, body: Body, entry: Entry): Runner {
  const interpreted: Runner = (self, args) =>
    body.call(self, bindDirectly(plan, args) ?? interpret(plan, args, entry));
  if (!isCompilable(plan)) return interpreted;

  const compile = (withNames: boolean, fallback: Runner) =>
    generate(
      (refer) =>
        `let ${["n=args.length", ...plan.parameters.map((_, index) => `v${index}`)]};` +
        (withNames ? findNames(plan, refer) : "") +
        readPositions(plan, withNames, refer) +
        (withNames ? readNames(plan) : "") +
        checkConstraints(plan) +
        checkArguments(plan, refer) +
        callBody(plan, body, entry, refer),
      fallback,
    );

  const general = compile(true, interpreted);
  // Calls without names get a function of their own, small enough for the engine to inline.
  // Not where a schema would run in both.
  return plan.parameters.every(({ type }) => type.plain) ? compile(false, general) : general;
}
