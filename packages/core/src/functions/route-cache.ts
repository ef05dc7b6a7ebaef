// Which calls are learned, which routes are kept, and when they are compiled.

import type { Registers } from "../routes/expression.ts";
import { holds } from "../routes/replay.ts";
import type { Route } from "../routes/route.ts";
import type { Implementation } from "./definition.ts";
import type { Learner } from "./interpreter.ts";

/** Replayed calls after which generating code pays. Most functions never get so many. */
export const HOT_CALLS = 256;

// Calls can come from outside, so what is remembered of them has bounds.
const ROUTES_PER_FUNCTION = 64;
const ROUTES_PER_OVERLOAD = 4;
/** Beyond the number of parameters. */
const MAX_EXTRA_KEYS = 24;
const MAX_KEY_LENGTH = 128;
/** A longer route stays with the replay, so that the code grows only linearly with the overloads. */
const MAX_COMPILED_LENGTH = 64;
const LENGTH_PER_PARAMETER = 4;
/** After so many recordings in a row that gave no route, or without room, few calls are recorded. */
const MAX_FUTILE_RECORDINGS = 8;
/** One in so many. It is a prime, so that calls which take turns all get their chance. */
const RECORDING_INTERVAL = 251;
/** Each stage of code is one more step for the calls that it turns away. So after these, each waits four times longer. */
const PROMPT_STAGES = 3;

// Trying a route costs a small share of interpreting a call. A cache whose routes seldom hold runs into debt, and then
// leaves most calls to the interpreter untried. The unit is one try, and an overload set counts for its members.
/** What interpreting a call costs at least, and so what a route saves. */
const SAVING = 16;
/** What a call that is interpreted after all may have cost. */
const ALLOWANCE = 1;
const MAX_DEBT = 2048;

export class RouteCache implements Learner {
  /** The routes that are replayed. A compiled route leaves this list for good. */
  routes: Route[] = [];
  /** How many routes the list may hold. */
  #room: number;
  #parameterCount = 0;
  readonly #memberCount: number;
  #debt = 0;
  #wasTried = true;
  #stages = 0;
  #replaysToGo = HOT_CALLS;
  #misses = 0;
  #nextRecording = 0;
  #futileRecordings = 0;

  constructor(members: readonly Implementation[]) {
    this.#memberCount = members.length;
    this.#room = ROUTES_PER_FUNCTION + ROUTES_PER_OVERLOAD * members.length;
    for (const { declaration } of members)
      this.#parameterCount = Math.max(this.#parameterCount, declaration.parameters.length);
  }

  /** The first route that a call can take. `registers` has the call, and gets that route's values. */
  find(count: number, registers: Registers): Route | undefined {
    this.#wasTried = this.#debt < MAX_DEBT;
    if (!this.#wasTried) return undefined;
    for (const route of this.routes) {
      if (route.count !== count && route.count >= 0) continue;
      this.#debt++;
      if (holds(route, registers)) return route;
    }
    return undefined;
  }

  #repay(amount: number): void {
    this.#debt = Math.max(0, this.#debt - amount * this.#memberCount);
  }

  /** Counts a call that no route took, and gives the cache if it is to be recorded. The first is often the only one. */
  learner(): Learner | undefined {
    this.#repay(ALLOWANCE);
    const isPromising =
      this.routes.length < this.#room && this.#futileRecordings < MAX_FUTILE_RECORDINGS;
    const isDue = this.#misses++ > 0 && (isPromising || this.#misses >= this.#nextRecording);
    if (!isDue || !this.#wasTried) return undefined;
    this.#nextRecording = this.#misses + RECORDING_INTERVAL;
    this.#futileRecordings++;
    return this;
  }

  readonly admits = (keys: readonly string[]): boolean =>
    keys.length <= this.#parameterCount + MAX_EXTRA_KEYS &&
    keys.every((key) => key.length <= MAX_KEY_LENGTH);

  /** Without room, it replaces a route that was not used again. */
  remember(route: Route): void {
    const { routes } = this;
    const index =
      routes.length < this.#room ? routes.length : routes.findIndex(({ hits }) => hits === 0);
    if (index >= 0) routes[index] = route;
    this.#futileRecordings = 0;
  }

  /** Counts a replayed call, and tells whether it is time to compile. */
  hit(route: Route): boolean {
    route.hits++;
    this.#repay(SAVING);
    if (--this.#replaysToGo > 0) return false;
    this.#replaysToGo = HOT_CALLS;
    return true;
  }

  /** Hands the routes that are worth it to `compile`, which tells whether it took them. */
  compileWith(compile: (routes: Route[]) => boolean): void {
    const longest = MAX_COMPILED_LENGTH + LENGTH_PER_PARAMETER * this.#parameterCount;
    const ready = this.routes.filter(
      ({ hits, conditions }) => hits > 0 && conditions.length <= longest,
    );
    if (ready.length === 0 || !compile(ready)) return;
    this.routes = this.routes.filter((route) => !ready.includes(route));
    this.#room -= ready.length;
    this.#replaysToGo = HOT_CALLS * 4 ** Math.max(0, ++this.#stages + 1 - PROMPT_STAGES);
  }
}
