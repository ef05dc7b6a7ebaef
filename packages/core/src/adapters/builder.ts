import { readCall } from "../binding/call.ts";
import { Fault } from "../binding/fault.ts";
import { Marker } from "../binding/markers.ts";
import { isListOfGroups } from "../binding/rest.ts";
import { singleDefinitionOf, withBody } from "../functions/definition.ts";
import type { Declared } from "../functions/static/declared.ts";
import type { Callable } from "../functions/static/fn.ts";
import { namesOf, openParameters, type Parameter } from "../signature/declaration.ts";
import { cycleOf } from "../types/composites.ts";
import { isList, setOwn } from "../values/objects.ts";
import type { Builder } from "./builder-types.ts";

// Reached only through `set`. A `then` method would make the builder a thenable.
const RESERVED = ["build", "set", "then"];

type Setting = readonly [name: string, value: unknown];

/** The values that one call of a rest's setter adds. */
function restValues({ type }: Parameter, args: unknown[]): ArrayLike<unknown> {
  const [first] = args;
  if (args.length === 1 && isList(first) && !cycleOf(type)[0]!.accepts(first)) {
    return isListOfGroups(type, first) ? first.flat() : [...first];
  }
  const call = readCall(args);
  return call instanceof Fault || call.names ? args : call.values;
}

function createPrototype(target: unknown): object {
  const { declaration } = withBody(singleDefinitionOf(target, "builder"), "builder");
  const byName = new Map(
    openParameters(declaration)
      .filter(({ kind }) => kind !== "extras")
      .flatMap((parameter) => namesOf(parameter).map((name) => [name, parameter] as const)),
  );
  // Each step links to the one before, so a step costs the same however many there are.
  const steps = new WeakMap<object, readonly [previous: object, setting: Setting]>();

  function set(this: object, name: string, ...args: unknown[]): object {
    const parameter = byName.get(name);
    const value = parameter?.kind === "rest" ? restValues(parameter, args) : args[0];
    const next: object = Object.freeze(Object.create(prototype));
    steps.set(next, [this, [parameter?.name ?? name, value]]);
    return next;
  }

  function build(this: object): unknown {
    const settings: Setting[] = [];
    for (let step = steps.get(this); step; step = steps.get(step[0])) settings.push(step[1]);
    const values = new Map<string, unknown>();
    for (const [name, value] of settings.reverse()) {
      if (byName.get(name)?.kind !== "rest") values.set(name, value);
      else if (!values.has(name)) values.set(name, [...(value as unknown[])]);
      else for (const item of value as unknown[]) (values.get(name) as unknown[]).push(item);
    }
    return (target as (names: Marker) => unknown)(
      new Marker("named", Object.fromEntries(values), build),
    );
  }

  const prototype = { set, build };
  for (const name of byName.keys()) {
    if (RESERVED.includes(name)) continue;
    setOwn(prototype, name, function (this: object, ...args: unknown[]) {
      return set.call(this, name, ...args);
    });
  }
  return prototype;
}

const prototypes = /* @__PURE__ */ new WeakMap<object, object>();

/**
 * An immutable builder with a setter for each parameter. `build()` calls the function.
 *
 * @example
 * builder(connect).host("db").port(1).build();
 */
export function builder<Ps extends readonly Declared[], Result>(
  f: Callable<Ps, Result>,
): Builder<Ps, Result>;
export function builder(target: object): unknown {
  if (!prototypes.has(target)) prototypes.set(target, createPrototype(target));
  return Object.freeze(Object.create(prototypes.get(target)!));
}
