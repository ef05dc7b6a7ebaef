import type { AnyNamed, Spread } from "../../binding/marker-types.ts";
import type { Calls } from "./calls.ts";
import type { Declared, IsNever, OfKind, Positional, Trait } from "./declared.ts";
import type { Callable, Described } from "./fn.ts";

// Which overloads can win a call, as far as the types of its arguments tell.

type SomeExtends<A, B> = A extends B ? true : never;

/** Whether a value could have both types. */
type Meets<A, B> = IsNever<SomeExtends<A, B> | SomeExtends<B, A>> extends true ? false : true;

/** Whether some values of the types `Args` fit the tuple: `[string | number]` may fit `[string]`. */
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

/** The parameter that each argument goes to: `Takers<[a, ...r], [1, 2, 3]>` => `[a, r, r]` */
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
  Extract<(Args & unknown[])[number], AnyNamed | Spread | undefined>,
] extends [TypesOf<Ps, Args>[0], never]
  ? true
  : false;

/** Whether the call leaves no parameter to its default. */
type IsFull<Ps extends readonly Declared[], Args> = Ps["length"] extends (Args &
  unknown[])["length"]
  ? true
  : false;

/** Of two overloads with the same types, one that needs no default goes before one that does. */
type WinsTie<A extends readonly Declared[], B extends readonly Declared[], Args> = {
  aIsFixed: IsNever<RestOf<A>>;
  aIsFull: IsFull<A, Args>;
  bIsFull: IsFull<B, Args>;
  bIsExact: IsExactAt<B, Args>;
} extends { aIsFixed: true; aIsFull: true; bIsFull: false; bIsExact: true }
  ? true
  : false;

/**
 * Whether the overload `A`, which surely binds, always goes before `B`. In doubt it does not.
 *
 * `Beats<[x: string], [x: unknown], ["a"]>` => `true`, as it is narrower
 * `Beats<[x: unknown], [...xs: string], ["a"]>` => `true`, as it has no rest
 */
type Beats<A extends readonly Declared[], B extends readonly Declared[], Args> =
  IsNever<RestOf<A>> extends IsNever<RestOf<B>>
    ? IsPositional<A, Args> extends false
      ? false
      : TypesOf<A, Args> extends TypesOf<B, Args>
        ? TypesOf<B, Args> extends TypesOf<A, Args>
          ? WinsTie<A, B, Args>
          : true
        : false
    : IsNever<RestOf<A>>;

type Unbeaten<Members, Sure, Args> =
  Members extends Callable<infer Ps, infer Result>
    ? true extends (Sure extends Described<infer Rival> ? Beats<Rival, Ps, Args> : never)
      ? never
      : Result
    : never;

/** The results of the overloads that the run time could pick. */
export type ResultOf<Members, Args> = Unbeaten<
  Possible<Members, Args>,
  Certain<Members, Args>,
  Args
>;
