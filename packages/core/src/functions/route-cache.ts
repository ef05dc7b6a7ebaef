// Which calls are learned, which routes are kept, and when they are compiled.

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
const RECORDING_INTERVAL = 61;

export class RouteCache implements Learner {
  /** The routes that are replayed. A compiled route leaves this list for good. */
  routes: Route[] = [];
  /** How many routes the list may hold. */
  #room: number;
  #parameterCount = 0;
  #replays = 0;
  #misses = 0;
  #futileRecordings = 0;

  constructor(members: readonly Implementation[]) {
    this.#room = ROUTES_PER_FUNCTION + ROUTES_PER_OVERLOAD * members.length;
    for (const { declaration } of members)
      this.#parameterCount = Math.max(this.#parameterCount, declaration.parameters.length);
  }

  /** Counts a call that no route took, and tells whether to record it. The first is often the only one. */
  miss(): boolean {
    const isPromising =
      this.routes.length < this.#room && this.#futileRecordings < MAX_FUTILE_RECORDINGS;
    const isRecorded =
      this.#misses++ > 0 && (isPromising || this.#misses % RECORDING_INTERVAL === 0);
    if (isRecorded) this.#futileRecordings++;
    return isRecorded;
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
    return ++this.#replays % HOT_CALLS === 0;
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
  }
}
