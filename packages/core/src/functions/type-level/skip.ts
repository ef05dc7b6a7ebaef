// The step `skipByType`: which values get past the optional parameters before them.

import type { Declared, IsNever } from "./declared.ts";

export type AnyFunction = (...args: never[]) => unknown;

/** What a parameter never refuses: `string` for `t.string`, and nothing for `t.int`. */
export type SurelyTaken<P extends Declared> = P["traits"] extends { exact: true } ? P["in"] : never;

/** To the compiler a function is an `object`, and to a check one function is like another. */
type TakesFunctions<Taken> = unknown extends Taken
  ? true
  : IsNever<Extract<Taken, AnyFunction>> extends true
    ? false
    : true;

/** `GetsPast<string | number | undefined, string>` => `number` */
export type GetsPast<Value, Taken> = unknown extends Taken
  ? never
  : Value extends AnyFunction
    ? TakesFunctions<Taken> extends true
      ? never
      : Value
    : Exclude<Value, Taken | undefined>;

type Led<First, Later extends unknown[]> = IsNever<First> extends true ? never : [First, ...Later];

/** The runs of a rest whose first value gets past: `RunsPast<(1 | 2)[], 1>` => `[2, ...(1 | 2)[]]` */
export type RunsPast<Run extends unknown[], Taken> = Run extends [infer First, ...infer Later]
  ? Led<GetsPast<First, Taken>, Later>
  : Led<GetsPast<Run[number], Taken>, Run>;

/** Whether an argument that `P` refuses can go on. The last rest takes all that reaches it. */
export type MayBeSkipped<P extends Declared, Later extends Declared> = P["traits"] extends {
  required: true;
}
  ? false
  : P["kind"] extends "param"
    ? true
    : "rest" extends Later["kind"]
      ? true
      : false;
