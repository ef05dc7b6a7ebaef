import type { Entry } from "../binding/fault.ts";
import type { Plan } from "../binding/plan.ts";
import { adopt, convert, freshDefault } from "../binding/record.ts";
import type { Body } from "../binding/runner.ts";
import type { Parameter } from "../signature/declaration.ts";
import { hasConstantDefault } from "./checks.ts";
import type { Refer } from "./source.ts";
import { typeTest } from "./type-test.ts";

export function recordLiteral(
  parameters: readonly Parameter[],
  valueAt = (index: number) => `v${index}`,
): string {
  const fields = parameters.map(({ name }, index) => {
    // Only a computed key makes `__proto__` an own property.
    const key = name === "__proto__" ? '["__proto__"]' : JSON.stringify(name);
    return `${key}:${valueAt(index)}`;
  });
  return `{${fields}}`;
}

/** From here on users' code runs, so the call is never handed over: it would run twice. */
export function callBody(plan: Plan, body: Body, entry: Entry, refer: Refer): string {
  const steps = plan.parameters.map((parameter, index) => {
    const { kind, type, derive } = parameter;
    const variable = `v${index}`;
    if (kind === "extras") return `${variable}={};`;
    const run = (step: (...args: [Plan, Entry, Parameter, unknown]) => unknown, value = "") =>
      `${variable}=${refer((given: unknown) => step(plan, entry, parameter, given))}(${value});`;

    let fill = "";
    if (derive) {
      const unlessValid = type.plain ? `if(!(${typeTest(type, variable, refer)}))` : "";
      const earlier = recordLiteral(plan.parameters.slice(0, index));
      fill = `${variable}=${refer(derive)}(${earlier});${unlessValid}${run(adopt, variable)}`;
    } else if (parameter.default !== undefined && !hasConstantDefault(parameter))
      fill = run(freshDefault);
    if (!type.plain) return `if(${variable}===undefined){${fill}}else ${run(convert, `r${index}`)}`;
    return fill && `if(${variable}===undefined){${fill}}`;
  });
  return `${steps.join("")}return ${refer(body)}.call(self,${recordLiteral(plan.parameters)})`;
}
