// Joins the three tiers. A call goes through a chain of stages, of which all but the last are
// generated code. The last replays the cache's routes, and gives any other call to the interpreter.

import { generate } from "#generator";
import type { Effects } from "../binding/call.ts";
import { Marker } from "../binding/markers.ts";
import { type Dispatcher, listArguments, runWith } from "../binding/runner.ts";
import { type Arguments, unpack } from "../binding/unpack.ts";
import type { Entry } from "../faults/error.ts";
import { Fault } from "../faults/fault.ts";
import { DONE, FIRST_EFFECT } from "../routes/expression.ts";
import { follow } from "../routes/replay.ts";
import type { Fields } from "../values/objects.ts";
import { sliceOf } from "../values/objects.ts";
import type { Implementation } from "./definition.ts";
import {
  type Chooser,
  createInterpreter,
  type Entrance,
  type Interpreter,
  ONLY_SIGNATURE,
} from "./interpreter.ts";
import { RouteCache } from "./route-cache.ts";

/** Takes a call that no route took. */
type Fallback = (self: unknown, args: Arguments, effects: Effects) => unknown;

class Stage implements Dispatcher {
  readonly #cache: RouteCache;
  readonly #slowPath: Fallback;

  constructor(cache: RouteCache, slowPath: Fallback) {
    this.#cache = cache;
    this.#slowPath = slowPath;
  }

  run(
    self: unknown,
    count: number,
    a0: unknown,
    a1: unknown,
    a2: unknown,
    a3: unknown,
    all?: Arguments,
    effects?: Effects,
  ): unknown {
    const cache = this.#cache;
    // With room for some effects, so that it seldom has to grow.
    const registers = [a0, a1, a2, a3, count, all, self, effects?.length ?? 0, 0, 0, 0, 0, 0, 0];
    if (effects) registers.splice(FIRST_EFFECT, 0, ...effects);
    const route = cache.find(count, registers);
    if (!route) {
      const done = sliceOf(registers, FIRST_EFFECT, FIRST_EFFECT + (registers[DONE] as number));
      return this.#slowPath(self, all ?? listArguments(count, a0, a1, a2, a3), done);
    }
    if (cache.hit(route) && !Object.hasOwn(this, "run")) this.#compileRoutes();
    return follow(route, registers);
  }

  /**
   * The engine inlines a call through a field only if that is written once. So the code becomes this
   * stage's own `run`, before the method, and later routes need a new stage.
   */
  #compileRoutes(): void {
    this.#cache.compileWith((routes) => {
      const run = generate(routes, new Stage(this.#cache, this.#slowPath));
      if (run) this.run = run;
      return !!run;
    });
  }
}

/** An `.async()` function always gives a promise, and a bad call rejects it. */
function promising(dispatcher: Dispatcher): Dispatcher {
  return { run: async (...call) => dispatcher.run(...call) };
}

/** What runs the calls of a function, or of an overload set's members. */
export function createDispatcher(
  members: readonly Implementation[],
  entry: Entry,
  chooser?: Chooser,
): Dispatcher {
  const cache = new RouteCache(members);
  let interpreter: Interpreter | undefined;
  const first: Stage = new Stage(cache, (self, args, effects) => {
    interpreter ??= createInterpreter(members, entry, chooser);
    if (chooser?.entrance) {
      const names = effects.length > 0 ? effects[0] : chooser.entrance.read(args[0]);
      const marked = [new Marker("named", names)];
      return names && interpreter.run(names, marked, effects.slice(1), cache.learner());
    }
    const unpacked = unpack(args);
    if (unpacked instanceof Fault) return interpreter.refuse(unpacked);
    // With its spreads unpacked, it is a call like any other.
    if (unpacked !== args) return runWith(first, self, unpacked);
    return interpreter.run(self, args, effects, cache.learner());
  });
  return members[0]!.declaration.isAsync && !chooser?.divert ? promising(first) : first;
}

const AS_THEY_ARE: Entrance = { read: (names) => names as Fields, toExpression: (names) => names };

/** Makes calls of nothing but names, on all three tiers. `chooser` has to divert each that does not bind. */
export function dispatchNames<Result>(
  member: Implementation,
  chooser: Partial<Chooser>,
): (names: unknown) => Result {
  const dispatcher = createDispatcher([member], dispatch, {
    ...ONLY_SIGNATURE,
    entrance: AS_THEY_ARE,
    ...chooser,
  });
  function dispatch(names: unknown): Result {
    return dispatcher.run(undefined, 1, names, undefined, undefined, undefined) as Result;
  }
  return dispatch;
}
