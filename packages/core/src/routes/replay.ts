// Follows a route with plain loops, before a function is hot and wherever no code can be generated.

import type { Marker } from "../binding/markers.ts";
import { answerOf } from "../binding/question.ts";
import { type Fields, isObject } from "../values/objects.ts";
import { type Guard, Register, type Route, type Template } from "./route.ts";

function hold(guards: readonly Guard[], registers: unknown[]): boolean {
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

/** The registers of a call that can take the route, or else `undefined`. */
export function enter(route: Route, args: ArrayLike<unknown>): unknown[] | undefined {
  const { count, keys } = route;
  if (args.length !== count) return undefined;
  const registers = new Array<unknown>(route.registerCount);
  for (let index = 0; index < count; index++) registers[index] = args[index];
  if (!hold(route.guards, registers)) return undefined;
  if (!keys) return registers;

  const names = (route.isNamed ? (args[count - 1] as Marker).content : args[count - 1]) as Fields;
  const given = Object.keys(names);
  if (given.length !== keys.length || given.some((key, index) => key !== keys[index]))
    return undefined;
  for (let index = 0; index < keys.length; index++) registers[count + index] = names[keys[index]!];
  return hold(route.nameGuards, registers) ? registers : undefined;
}

function build(template: Template, registers: unknown[]): unknown {
  if (template instanceof Register) return registers[template.index];
  if (!isObject(template)) return template;
  if (Array.isArray(template)) return buildList(template, registers);
  const record: Fields = { ...template };
  for (const key of Object.keys(record)) record[key] = build(record[key], registers);
  return record;
}

function buildList(templates: readonly Template[], registers: unknown[]): unknown[] {
  const list = new Array<unknown>(templates.length);
  for (let index = 0; index < list.length; index++)
    list[index] = build(templates[index], registers);
  return list;
}

export function follow(route: Route, self: unknown, registers: unknown[]): unknown {
  const { steps, checkResult } = route;
  for (let index = 0; index < steps.length; index++) {
    const { run, input, output } = steps[index]!;
    registers[output] = run(build(input, registers) as never);
  }
  const result = route.callee.apply(self, buildList(route.args, registers) as never[]);
  return checkResult ? checkResult(result) : result;
}
