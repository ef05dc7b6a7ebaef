import { answerOf } from "../binding/question.ts";
import type { Dispatcher } from "../binding/runner.ts";
import { type Guard, Register, type Route, type Template } from "../routes/route.ts";
import type { TypeNode } from "../types/type.ts";
import { isObject } from "../values/objects.ts";

/** Gives the identifier under which generated code sees a value. Values never become source. */
export type Refer = (value: unknown) => string;

export const RUNNER_PARAMETERS = "self, args, a0, a1, a2, a3";

/** An expression for `type.accepts(value)`. */
function typeTest(type: TypeNode, value: string, refer: Refer): string {
  const { kind, members, subject } = type;
  if (/^(string|number|bigint|boolean|function)$/.test(kind))
    return `(typeof ${value} === "${kind}")`;
  if (kind === "union")
    return `(${members.map((member) => typeTest(member, value, refer)).join(" || ")})`;
  if (kind === "literal" && !Number.isNaN(subject)) return `(${value} === ${refer(subject)})`;
  if (kind === "guard")
    return `(${typeTest(members[0]!, value, refer)} && ${refer(subject)}(${value}))`;
  return `${refer(type.accepts)}(${value})`;
}

/** One `if` that takes the calls of a route. Names enter it as JSON strings. */
function routeSource(route: Route, refer: Refer): string {
  const { count, keys, checkResult } = route;
  const register = (index: number) =>
    index >= count ? `r${index}` : index < 4 ? `a${index}` : `args[${index}]`;
  const print = (template: Template): string => {
    if (template instanceof Register) return register(template.index);
    if (!isObject(template)) return refer(template);
    if (Array.isArray(template)) return `[${template.map(print).join(", ")}]`;
    const fields = Object.entries(template).map(([key, field]) => {
      // Only a computed key makes `__proto__` an own property.
      return `${key === "__proto__" ? '["__proto__"]' : JSON.stringify(key)}: ${print(field)}`;
    });
    return `{ ${fields.join(", ")} }`;
  };
  const test = ({ type, answer, input, output }: Guard): string => {
    if (type.plain)
      return (answer === "rejected" ? "!" : "") + typeTest(type, register(input), refer);
    const reading = `${output === undefined ? "" : `r${output} = `}${refer(type.read)}(${register(input)})`;
    return `${refer(answerOf)}(${refer(type)}, ${reading}) === "${answer}"`;
  };

  const tests = route.guards.map(test);
  if (keys) {
    const names = register(count - 1) + (route.isNamed ? ".content" : "");
    const quoted = keys.map((key) => JSON.stringify(key));
    tests.push(
      `(keys ??= Object.keys(${names})).length === ${keys.length}`,
      ...quoted.map((key, index) => `keys[${index}] === ${key}`),
      ...quoted.map((key, index) => `(r${count + index} = ${names}[${key}], true)`),
      ...route.nameGuards.map(test),
    );
  }
  const call = `${refer(route.callee)}.call(${["self", ...route.args.map(print)].join(", ")})`;
  const lines = [
    ...route.steps.map(({ run, input, output }) => `r${output} = ${refer(run)}(${print(input)});`),
    `return ${checkResult ? `${refer(checkResult)}(${call})` : call};`,
  ];
  return `if (${[`count === ${count}`, ...tests].join("\n  && ")}) {\n  ${lines.join("\n  ")}\n}`;
}

/** The body of a runner that tries each route in turn, and passes any other call to `next`. */
export function runnerSource(routes: readonly Route[], next: Dispatcher, refer: Refer): string {
  const length = Math.max(1, ...routes.map(({ registerCount }) => registerCount));
  const registers = Array.from({ length }, (_, index) => `r${index}`);
  return [
    `const count = args.length;\nvar keys, ${registers.join(", ")};`,
    ...routes.map((route) => routeSource(route, refer)),
    `return ${refer(next)}.run(${RUNNER_PARAMETERS});`,
  ].join("\n");
}
