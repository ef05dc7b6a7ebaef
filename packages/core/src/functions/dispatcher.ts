import { generate } from "#generator";
import { type Call, readCall } from "../binding/call.ts";
import { type Entry, Fault } from "../binding/fault.ts";
import { createPlan } from "../binding/plan.ts";
import { buildRecord } from "../binding/record.ts";
import { type Dispatcher, listArguments, runWith, SEPARATE_COUNT } from "../binding/runner.ts";
import { learn, markerNotes } from "../routes/learn.ts";
import { findRoute, follow } from "../routes/replay.ts";
import type { Route } from "../routes/route.ts";
import { createAsyncDispatcher } from "./async-dispatcher.ts";
import { type Choose, type Chooser, chooserOf } from "./chooser.ts";
import type { Implementation } from "./definition.ts";

/** Replayed calls after which generating code pays. Most functions never get so many. */
export const HOT_CALLS = 256;

// Calls can come from outside, so what is remembered of them has bounds.
const ROUTES_PER_FUNCTION = 64;
const ROUTES_PER_OVERLOAD = 4;
const MAX_VALUES = 24;
const MAX_KEY_LENGTH = 128;
/** A route with more stays with the replay, so that the code grows only linearly with the overloads. */
const MAX_COMPILED_GUARDS = 64;
/** While there is no room, one call in so many replaces a route that was not used again. */
const RELEARN_INTERVAL = 64;

/** Runs the interpreter, and adds the routes that it takes to the last stage. */
class Learner {
  readonly first = new Stage(this);
  last = this.first;
  /** How many more routes can be compiled. */
  room: number;
  private chooser: Chooser | undefined;
  private misses = 0;

  constructor(
    private readonly members: readonly Implementation[],
    private readonly entry: Entry,
    private readonly choose: Choose,
  ) {
    this.room = ROUTES_PER_FUNCTION + ROUTES_PER_OVERLOAD * members.length;
  }

  run(self: unknown, args: readonly unknown[]): unknown {
    const call = readCall(args);
    const isShort = !(call instanceof Fault) && call.values.length <= MAX_VALUES && !call.written;
    if (isShort && call.hasSpread) {
      // Unpacked, it is a call like any other.
      const values = call.values as unknown[];
      if (call.marker) values.push(call.marker);
      return runWith(this.first, self, values);
    }
    if (isShort && this.isWorthLearning()) call.notes = markerNotes(call);

    this.chooser ??= this.choose(this.members.map(({ declaration }) => createPlan(declaration)));
    const { plans, match, settles } = this.chooser;
    const winner = match(call, this.entry);
    const member = this.members[plans.indexOf(winner.plan)]!;
    const { notes, keys = [], marker } = call as Call;
    if (notes && keys.length <= MAX_VALUES && keys.every((key) => key.length <= MAX_KEY_LENGTH)) {
      this.remember(learn(call as Call, winner, member, this.entry, settles));
    }
    return member.body.call(
      self,
      buildRecord(winner.plan, winner.slots, marker?.builder ?? this.entry),
    );
  }

  /** The first call is not: it is often the only one. */
  private isWorthLearning(): boolean {
    return (
      this.misses++ > 0 &&
      (this.last.routes.length < this.room || this.misses % RELEARN_INTERVAL === 0)
    );
  }

  private remember(route: Route): void {
    const { routes } = this.last;
    const place =
      routes.length < this.room ? routes.length : routes.findIndex(({ hits }) => hits === 0);
    if (place >= 0) routes[place] = route;
  }
}

/**
 * Replays its routes until it is hot. Generated code then shadows `run` as a field that is written
 * once, which lets the engine inline it, and a new stage behind it takes the routes still to come.
 */
class Stage {
  routes: Route[] = [];
  private hits = 0;

  constructor(private readonly learner: Learner) {}

  run(
    self: unknown,
    count: number,
    a0: unknown,
    a1: unknown,
    a2: unknown,
    a3: unknown,
    all: readonly unknown[] | undefined,
  ): unknown {
    // With room for most routes, so that it seldom has to grow.
    const registers = [a0, a1, a2, a3, null, null];
    for (let index = SEPARATE_COUNT; index < count && index <= MAX_VALUES; index++)
      registers[index] = all![index];
    const route = findRoute(this.routes, count, registers);
    if (!route) return this.learner.run(self, listArguments(count, a0, a1, a2, a3, all));
    route.hits++;
    if (++this.hits % HOT_CALLS === 0) this.compile();
    return follow(route, self, registers);
  }

  private compile(): void {
    const { learner } = this;
    const isReady = ({ hits, guards, nameGuards }: Route) =>
      hits > 0 && guards.length + nameGuards.length <= MAX_COMPILED_GUARDS;
    const ready = this.routes.filter(isReady);
    const next = new Stage(learner);
    const run = ready.length > 0 && learner.last === this && generate(ready, next);
    if (!run) return;
    next.routes = this.routes.filter((route) => !isReady(route));
    learner.last = next;
    learner.room -= ready.length;
    this.run = run;
  }
}

/** What runs the calls of a function, or of an overload set's members. */
export function createDispatcher(
  members: readonly Implementation[],
  entry: Entry,
  choose = chooserOf,
): Dispatcher {
  const { first } = new Learner(members, entry, choose);
  return members[0]!.declaration.isAsync
    ? createAsyncDispatcher(members, entry, choose, first)
    : first;
}
