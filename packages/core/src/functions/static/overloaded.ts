import type { Named, Spread } from "../../binding/markers.ts";
import type { Calls } from "./calls.ts";
import type {
  BodyRecord,
  Declared,
  Filter,
  IsNever,
  OfKind,
  Positional,
  Trait,
} from "./declared.ts";
import type { Callable, Described } from "./signature.ts";

/** An overload set, without its call signatures. */
export interface OverloadSet<Members = Callable> {
  /** For the compiler only. */
  readonly "~members": Members;
}

export type Implemented = Callable | OverloadSet;

export type MembersOf<Functions extends readonly unknown[]> = Functions[number] extends infer F
  ? F extends OverloadSet<infer Members>
    ? Members
    : F extends Callable<infer Ps, infer Result>
      ? Callable<Ps, Result>
      : never
  : never;

/**
 * The lists of arguments that a signature, a function or an overload set takes.
 *
 * @example
 * constructor(...args: ArgsOf<typeof guitar>) { this.spec = bind(guitar, args); }
 */
export type ArgsOf<F> = F extends OverloadSet<infer Members> ? CallsOf<Members> : CallsOf<F>;

type CallsOf<F> = F extends Described<infer Ps> ? Calls<Ps> : never;

/** The record that the body gets, and that `bind` returns. */
export type RecordOf<F> = F extends OverloadSet<infer Members> ? RecordsOf<Members> : RecordsOf<F>;

type RecordsOf<F> = F extends Described<infer Ps> ? BodyRecord<Ps> : never;

type SomeExtends<A, B> = A extends B ? true : never;

/** Whether a value could have both types. */
type Meets<A, B> = IsNever<SomeExtends<A, B> | SomeExtends<B, A>> extends true ? false : true;

type MayFit<Args, Call> = Call extends unknown[]
  ? number extends (Args & unknown[])["length"]
    ? Meets<(Args & unknown[])[number], Call[number]> | (Call extends [] ? true : never)
    : Args extends [infer Arg, ...infer LaterArgs]
      ? Call extends [infer Wanted, ...infer Later]
        ? Meets<Arg, Wanted> extends true
          ? MayFit<LaterArgs, Later>
          : false
        : [Call, Args] extends [
              [...infer Earlier, infer Wanted],
              [...infer EarlierArgs, infer Last],
            ]
          ? Meets<Last, Wanted> extends true
            ? MayFit<EarlierArgs, Earlier>
            : false
          : Meets<Arg, Call[number]> extends true
            ? MayFit<LaterArgs, Call>
            : false
      : [] extends Call
        ? true
        : false
  : never;

/** The overloads that some values of these types would bind. */
type Possible<Members, Args> =
  Members extends Described<infer Ps>
    ? true extends (Args extends Calls<Ps> ? true : MayFit<Args, Calls<Ps>>)
      ? Members
      : never
    : never;

/** The overloads that all values of these types bind, with no conversion. */
type Certain<Members, Args> =
  Members extends Described<infer Ps>
    ? [Args, Extract<(Args & unknown[])[number], Spread>] extends [Calls<Ps>, never]
      ? Trait<Ps[number], "exact"> extends true
        ? Members
        : [
              IsExactAt<Ps, Args>,
              IsPositional<Ps, Args>,
              IsNever<OfKind<Ps[number], "constraint">>,
            ] extends [true, true, true]
          ? Members
          : never
      : never
    : never;

type RestOf<Ps extends readonly Declared[]> = OfKind<Ps[number], "rest">;

/** The parameter that each argument would go to by position. */
type Takers<Todo, Args, Found extends Declared[] = []> = Args extends [unknown, ...infer LaterArgs]
  ? Todo extends [infer P extends Declared, ...infer Later]
    ? Takers<P["kind"] extends "rest" ? Todo : Later, LaterArgs, [...Found, P]>
    : Takers<
        Todo,
        LaterArgs,
        [...Found, Declared<"surplus", string, unknown, unknown, { exact: false }>]
      >
  : Found;

type Inputs<Ps extends Declared[]> = { [Index in keyof Ps]: Ps[Index]["in"] };

/** The declared type at each argument, then that of the rest. */
type TypesOf<Ps extends readonly Declared[], Args> = [
  Inputs<Takers<Positional<Ps>, Args>>,
  RestOf<Ps>["in"],
];

type IsExactAt<Ps extends readonly Declared[], Args> =
  Trait<Takers<Positional<Ps>, Args>[number], "exact"> extends true ? true : false;

/** Whether each argument is simply the value of the parameter at its position. */
type IsPositional<Ps extends readonly Declared[], Args> = [
  Args,
  Extract<(Args & unknown[])[number], Named<unknown, unknown> | Spread | undefined>,
] extends [TypesOf<Ps, Args>[0], never]
  ? true
  : false;

/** Whether the call leaves no parameter to its default. */
type IsFull<Ps extends readonly Declared[], Args> = Ps["length"] extends (Args &
  unknown[])["length"]
  ? true
  : false;

/** Whether the overload `A`, which surely binds, always goes before `B`. In doubt it does not. */
type Beats<A extends readonly Declared[], B extends readonly Declared[], Args> = [
  IsNever<RestOf<A>>,
  IsNever<RestOf<B>>,
] extends [infer AIsFixed, infer BIsFixed]
  ? AIsFixed extends BIsFixed
    ? IsPositional<A, Args> extends false
      ? false
      : TypesOf<A, Args> extends TypesOf<B, Args>
        ? TypesOf<B, Args> extends TypesOf<A, Args>
          ? [AIsFixed, IsFull<A, Args>, IsFull<B, Args>, IsExactAt<B, Args>] extends [
              true,
              true,
              false,
              true,
            ]
            ? true
            : false
          : true
        : false
    : AIsFixed
  : never;

type Unbeaten<Members, Sure, Args> =
  Members extends Callable<infer Ps, infer Result>
    ? true extends (Sure extends Described<infer Rival> ? Beats<Rival, Ps, Args> : never)
      ? never
      : Result
    : never;

/** The results of the overloads that the run time could pick. */
type ResultOf<Members, Args> = Unbeaten<Possible<Members, Args>, Certain<Members, Args>, Args>;

/** `[string | number]` as `[string] | [number]`. */
type Split<Args, Found extends unknown[] = []> = Args extends [infer Arg, ...infer Later]
  ? Split<Later, Arg extends unknown ? [...Found, Arg] : never>
  : [...Found, ...(Args & unknown[])];

/** The compile error for a call that no overload takes. */
interface NoOverloadTakes<Args> {
  readonly "~error": Args;
}

/** An inferred object is not checked for excess keys, so an options object is tried as `named` too. */
type Takes<Members, Args> =
  Members extends Described<infer Ps>
    ? Args extends Calls<Ps>
      ? Args extends
          | Calls<Filter<Ps, unknown, { kind: "option" | "extras" }>>
          | [...unknown[], Named<unknown, unknown> | undefined]
        ? true
        : Args extends [...infer Earlier, infer Options]
          ? [...Earlier, Named<Options>] extends Calls<Ps>
            ? true
            : never
          : never
      : never
    : never;

type Refused<Members, Args> = Args extends unknown
  ? IsNever<Takes<Members, Args>> extends true
    ? Args
    : never
  : never;

type Verdict<Members, Args> =
  IsNever<Refused<Members, Args>> extends true ? unknown : NoOverloadTakes<Args>;

/** What `overload` returns. */
export interface Overloaded<Members> extends OverloadSet<Members> {
  <Args extends CallsOf<Members>>(...args: Args & Verdict<Members, Args>): ResultOf<Members, Args>;
  /** For arguments of union types, whose members fit different overloads. */
  <Args extends unknown[]>(...args: Args & Verdict<Members, Split<Args>>): ResultOf<Members, Args>;
  (
    ...args: CallsOf<Members>
  ): Members extends Callable<readonly Declared[], infer Result> ? Result : never;
}
