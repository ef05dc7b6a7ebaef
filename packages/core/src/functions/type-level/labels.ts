// `wrap` gives each parameter the name that the function has for it, for hovers.

import type { Declared } from "./declared.ts";

/** A parameter that `partial` has fixed still takes its place among the function's own. */
type KindOf<P extends Declared> = P["traits"] extends { was: infer Kind } ? Kind : P["kind"];

/** What stands before each parameter: `Places<["skip", "param", "param"]>` => `[null, [], [0]]` */
export type Places<Kinds, Before = []> = Kinds extends readonly [infer Kind, ...infer Later]
  ? [Kind, Before] extends ["param", infer Earlier extends 0[]]
    ? [Before, ...Places<Later, [...Earlier, 0]>]
    : [null, ...Places<Later, Kind extends "rest" ? null : Before>]
  : [];

/** The compiler cannot make a label, but a slice keeps its own: `[a: 0, b: 0]` => `[b: 0]` */
type Labelled<P extends Declared, Own, Before> = Before extends 0[]
  ? Own extends [...Before, ...infer Label extends [0], ...0[]]
    ? Declared<P["kind"], P["name"], P["out"], P["in"], P["traits"] & { label: Label }>
    : P
  : P;

type Each<Ps extends readonly Declared[], Own, Before> = {
  [Index in keyof Ps]: Labelled<Ps[Index], Own, Before[Index & keyof Before]>;
};

/** The types are left out on the way, so that the compiler has no need to go through them. */
export type WithLabels<Ps extends readonly Declared[], Own> = Each<
  Ps,
  { [Index in keyof Own]-?: 0 },
  Places<{ [Index in keyof Ps]: KindOf<Ps[Index]> }>
>;
