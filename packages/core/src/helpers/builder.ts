import { Marker } from "../binding/markers.ts";
import { isListOfGroups } from "../binding/rest.ts";
import { unpack } from "../binding/unpack.ts";
import { Fault } from "../faults/fault.ts";
import { singleDefinitionOf, withBody } from "../functions/definition.ts";
import type { Declared } from "../functions/type-level/declared.ts";
import type { Callable } from "../functions/type-level/fn.ts";
import { namesOf, openParameters, type Parameter } from "../signature/declaration.ts";
import { isRejected, WAITING } from "../types/check-result.ts";
import { memoize } from "../values/memoize.ts";
import { type Fields, isList, setOwn } from "../values/objects.ts";
import type { Builder } from "./builder-types.ts";

// Reached only through `set`. A `then` method would make the builder a thenable.
const RESERVED = ["build", "set", "then"];

/** The values that one call of a rest's setter adds. */
function restValues({ type, wholeType }: Parameter, args: unknown[]): ArrayLike<unknown> {
  const [first] = args;
  if (
    args.length === 1 &&
    isList(first) &&
    isRejected(wholeType.members[0]!.check(first, WAITING))
  ) {
    return isListOfGroups(type, first) ? first.flat() : [...first];
  }
  const values = unpack(args);
  return values instanceof Fault ? args : values;
}

/** A class for each function, as its setters are the methods. */
function createEmptyBuilder(target: object): object {
  const { declaration } = withBody(singleDefinitionOf(target, "builder"), "builder");
  const byName = new Map(
    openParameters(declaration)
      .filter(({ kind }) => kind !== "extras")
      .flatMap((parameter) => namesOf(parameter).map((name) => [name, parameter] as const)),
  );

  /** For each name of a parameter that has former ones, all that its value replaces. */
  const renamed = new Map(
    [...byName]
      .filter(([, { formerly }]) => formerly.length > 0)
      .map(([name, parameter]) => [name, namesOf(parameter)]),
  );

  // Each step links to the one before, so a step costs the same however many there are.
  class Step {
    readonly #previous: Step | undefined;
    readonly #name: string;
    readonly #value: unknown;
    readonly #appends: boolean;

    constructor(previous: Step | undefined, name: string, args: unknown[], parameter?: Parameter) {
      this.#previous = previous;
      // A former name is passed on as it is, so that the call warns of it.
      this.#name = !parameter || parameter.formerly.includes(name) ? name : parameter.name;
      this.#appends = parameter?.kind === "rest";
      this.#value = this.#appends ? restValues(parameter!, args) : args[0];
    }

    set(name: string, ...args: unknown[]): Step {
      return new Step(this, name, args, byName.get(name));
    }

    build(): unknown {
      const steps: Step[] = [];
      for (let step: Step = this; step.#previous; step = step.#previous) steps.push(step);
      const names: Fields = {};
      for (let step = steps.pop(); step; step = steps.pop()) {
        const name = step.#name;
        for (const other of renamed.get(name) ?? []) delete names[other];
        if (!step.#appends) setOwn(names, name, step.#value);
        else if (!Object.hasOwn(names, name)) setOwn(names, name, [...(step.#value as unknown[])]);
        else for (const item of step.#value as unknown[]) (names[name] as unknown[]).push(item);
      }
      return (target as (names: Marker) => unknown)(
        new Marker("named", names, Step.prototype.build),
      );
    }
  }

  for (const [name, parameter] of byName) {
    if (RESERVED.includes(name)) continue;
    setOwn(Step.prototype, name, function (this: Step, ...args: unknown[]) {
      return new Step(this, name, args, parameter);
    });
  }
  // Only this one is shared. Freezing each step would double the cost, and their state is private.
  return Object.freeze(new Step(undefined, "", []));
}

const emptyBuilderOf = /* @__PURE__ */ memoize(createEmptyBuilder);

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
  return emptyBuilderOf(target);
}
