import { answerOf } from "../binding/question.ts";
import { type Dispatcher, SEPARATE_COUNT } from "../binding/runner.ts";
import {
  type Guard,
  type RecordTemplate,
  Register,
  type Route,
  type Template,
} from "../routes/route.ts";
import { hasCheck, type TypeNode } from "../types/type.ts";
import { passes, rethrowUnlessBroken } from "../types/user-check.ts";
import { isObject } from "../values/objects.ts";

/** Gives the identifier under which generated code sees a value. Values never become source. */
export type Refer = (value: unknown) => string;

/** An expression for `type.accepts(value)`. */
function typeTest(type: TypeNode, value: string, refer: Refer): string {
  const { kind, members, subject } = type;
  if (/^(string|number|bigint|boolean|function)$/.test(kind))
    return `(typeof ${value} === "${kind}")`;
  if (kind === "union")
    return `(${members.map((member) => typeTest(member, value, refer)).join(" || ")})`;
  if (kind === "literal" && !Number.isNaN(subject)) return `(${value} === ${refer(subject)})`;
  if (kind === "guard")
    return `(${typeTest(members[0]!, value, refer)} && ${refer(passes)}(${refer(subject)}(${value})))`;
  return `${refer(type.accepts)}(${value})`;
}

/** `leaf` prints each register and constant. */
function print(template: Template, leaf: (template: Template) => string): string {
  if (template instanceof Register || !isObject(template)) return leaf(template);
  if (Array.isArray(template)) return `[${template.map((item) => print(item, leaf)).join(", ")}]`;
  const fields = (template as RecordTemplate).fields.map((field, index) => {
    const key = (template as RecordTemplate).keys[index];
    // Only a computed key makes `__proto__` an own property.
    return `${key === "__proto__" ? '["__proto__"]' : JSON.stringify(key)}: ${print(field, leaf)}`;
  });
  return `{ ${fields.join(", ")} }`;
}

/** One route in words. `call` prints its end, with these or other `values`. */
interface RouteSource {
  readonly tests: string[];
  readonly effects: string[];
  readonly values: string[];
  readonly call: (values: string[]) => string;
}

function routeSource(route: Route, refer: Refer, variable: (name: string) => string): RouteSource {
  const { count, keys, checkResult } = route;
  const register = (index: number) =>
    index >= count ? variable(`r${index}`) : index < SEPARATE_COUNT ? `a${index}` : `all[${index}]`;
  const leaf = (template: Template) =>
    template instanceof Register ? register(template.index) : refer(template);
  const test = ({ type, answer, input, output }: Guard): string => {
    if (type.plain)
      return (answer === "rejected" ? "!" : "") + typeTest(type, register(input), refer);
    const reading = `${output === undefined ? "" : `${register(output)} = `}${refer(type.read)}(${register(input)})`;
    return `${refer(answerOf)}(${refer(type)}, ${reading}) === "${answer}"`;
  };

  const tests = [`count === ${count}`, ...route.guards.map(test)];
  if (keys) {
    const names = register(count - 1) + (route.isNamed ? ".content" : "");
    const quoted = keys.map((key) => JSON.stringify(key));
    // Once an earlier route has read the keys, they turn this one away sooner than its guards.
    if (keys.length > 0)
      tests.splice(1, 0, `(!keys || keys[${keys.length - 1}] === ${quoted.at(-1)})`);
    tests.push(
      `(keys ??= Object.keys(${names})).length === ${keys.length}`,
      ...quoted.map((key, index) => `keys[${index}] === ${key}`),
      ...quoted.map((key, index) => `(${register(count + index)} = ${names}[${key}], true)`),
      ...route.nameGuards.map(test),
    );
  }
  const effects = route.steps.map(
    ({ run, input, output }) => `${register(output)} = ${refer(run)}(${print(input, leaf)})`,
  );
  const values: string[] = [];
  print(route.args, (each) => String(values.push(leaf(each))));
  const call = ([...left]: string[]) => {
    const args = route.args.map((template) => print(template, () => left.shift()!));
    const result = `${refer(route.callee)}.call(${["self", ...args].join(", ")})`;
    return checkResult ? `${refer(checkResult)}(${result})` : result;
  };
  return { tests, effects, values, call };
}

/** Routes that end alike share their call. The values in which they differ go through `v0`, `v1`... */
function statementFor(alike: RouteSource[], variable: (name: string) => string): string {
  const shared = alike[0]!.values.map((value, index) =>
    alike.every(({ values }) => values[index] === value) ? value : variable(`v${index}`),
  );
  const conditions = alike.map(({ tests, effects, values }) => {
    const moves = values.flatMap((value, i) =>
      value === shared[i] ? [] : `${shared[i]} = ${value}`,
    );
    const last = [...effects, ...moves].map((effect) => `${effect}, `).join("");
    return tests.join("\n    && ") + (last && `\n    && (${last}true)`);
  });
  return `if (${conditions.join("\n  || ")}\n) return ${alike[0]!.call(shared)};`;
}

/**
 * The body of a runner that passes to `next` any call that no route takes. It is kept short, as the
 * engine inlines only so much, and each call in it brings the whole body.
 */
export function runnerSource(routes: readonly Route[], next: Dispatcher, refer: Refer): string {
  const variables = new Set(["keys"]);
  const variable = (name: string) => variables.add(name) && name;
  const byCall = new Map<string, RouteSource[]>();
  for (const route of routes) {
    const source = routeSource(route, refer, variable);
    const form = source.call(source.values.map(() => "_"));
    byCall.set(form, [...(byCall.get(form) ?? []), source]);
  }
  const statements = Array.from(byCall.values(), (alike) => statementFor(alike, variable));
  const mayBreak = routes.some(({ guards, nameGuards }) =>
    [...guards, ...nameGuards].some(({ type }) => hasCheck(type)),
  );
  return [
    `var ${[...variables].join(", ")};`,
    ...(mayBreak
      ? ["try {", ...statements, `} catch (error) { ${refer(rethrowUnlessBroken)}(error); }`]
      : statements),
    `return ${refer(next)}.run.apply(${refer(next)}, arguments);`,
  ].join("\n");
}
