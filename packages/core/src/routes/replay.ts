// Follows a route with plain loops, before a function is hot and wherever no code can be generated.

import type { Marker } from "../binding/markers.ts";
import { answerOf } from "../binding/question.ts";
import { rethrowUnlessBroken } from "../types/user-check.ts";
import { type Fields, isObject } from "../values/objects.ts";
import { type Guard, type RecordTemplate, Register, type Route, type Template } from "./route.ts";

function hold(guards: readonly Guard[], registers: unknown[]): boolean {
  try {
    return answerAlike(guards, registers);
  } catch (error) {
    // The interpreter words that error.
    rethrowUnlessBroken(error);
    return false;
  }
}

function answerAlike(guards: readonly Guard[], registers: unknown[]): boolean {
  for (let index = 0; index < guards.length; index++) {
    const { type, answer, input, output } = guards[index]!;
    if (type.plain) {
      if (type.accepts(registers[input]) === (answer === "rejected")) return false;
    } else {
      const reading = type.read(registers[input]);
      if (answerOf(type, reading) !== answer) return false;
      if (output !== undefined) registers[output] = reading;
    }
  }
  return true;
}

function areSame(keys: readonly string[], others: readonly string[]): boolean {
  let index = keys.length;
  if (index !== others.length) return false;
  while (index-- > 0) if (keys[index] !== others[index]) return false;
  return true;
}

/** The first route that the call can take. `registers` has the arguments, and gets that route's other values. */
export function findRoute(
  routes: readonly Route[],
  count: number,
  registers: unknown[],
): Route | undefined {
  let given: string[] | undefined;
  for (let place = 0; place < routes.length; place++) {
    const route = routes[place]!;
    const { keys } = route;
    if (route.count !== count || (keys && given && !areSame(keys, given))) continue;
    if (!hold(route.guards, registers)) continue;
    if (!keys) return route;

    const last = registers[count - 1];
    const names = (route.isNamed ? (last as Marker).content : last) as Fields;
    given ??= Object.keys(names);
    if (!areSame(keys, given)) continue;
    for (let index = 0; index < keys.length; index++)
      registers[count + index] = names[keys[index]!];
    if (hold(route.nameGuards, registers)) return route;
  }
  return undefined;
}

function build(template: Template, registers: unknown[]): unknown {
  if (!isObject(template)) return template;
  return template instanceof Register
    ? registers[template.index]
    : buildCollection(template, registers);
}

function buildCollection(template: object, registers: unknown[]): unknown {
  if (Array.isArray(template)) return template.map((item) => build(item, registers));
  const { blank, keys, fields } = template as RecordTemplate;
  const record = { ...blank };
  for (let index = 0; index < keys.length; index++)
    record[keys[index]!] = build(fields[index], registers);
  return record;
}

/** The shortest lists are written out, which saves making an array. */
function call({ callee, args }: Route, self: unknown, registers: unknown[]): unknown {
  const { length } = args;
  if (length === 0 || length > 3)
    return callee.apply(self, buildCollection(args, registers) as unknown[]);
  const first = build(args[0], registers);
  if (length === 1) return callee.call(self, first);
  const second = build(args[1], registers);
  return length === 2
    ? callee.call(self, first, second)
    : callee.call(self, first, second, build(args[2], registers));
}

export function follow(route: Route, self: unknown, registers: unknown[]): unknown {
  const { steps, checkResult } = route;
  for (let index = 0; index < steps.length; index++) {
    const { run, input, output } = steps[index]!;
    registers[output] = run(build(input, registers) as never);
  }
  const result = call(route, self, registers);
  return checkResult ? checkResult(result) : result;
}
