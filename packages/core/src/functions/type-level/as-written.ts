import type { AnyNamed, Spread } from "../../binding/marker-types.ts";
import type { Declared, HasOptions, IsNever, OfKind, OrElse, Positional } from "./declared.ts";
import type { Callable, CallFor } from "./fn.ts";
import type { Opaque, Unread, Withdrawn } from "./judging.ts";
import type { Places, WithLabels } from "./labels.ts";
import type { KeysOf } from "./names.ts";
import type { Offers } from "./offers.ts";
import type { Problem } from "./problems.ts";
import type { AnyKey, IsTooFew, UsualCall } from "./usual.ts";
import type { HasStrayName, ShiftedFirst } from "./wrapped.ts";

// After `asWritten` the function's own types hold, and the declaration only gives them names.

/** Any signature. */
export interface AnySignature {
  /** For the compiler only. */
  readonly "~result": { readonly outcome: unknown };
}

/** A signature after the step `asWritten`. */
export interface AsWritten<Ps extends readonly Declared[]> extends AnySignature {
  /** For the compiler only. */
  "~parameters"(parameters: Ps): void;
  /** Makes the checked function. The compiler takes your word that the signature describes `f`. */
  wrap<F extends (...args: never) => unknown>(f: F): Checked<F, AsWritten<Ps>>;
}

/** A list stands for overloads. */
type Signatures = AnySignature | readonly AnySignature[];

/** What `wrapClass` checks. */
export interface ClassSignatures {
  readonly new?: Signatures;
  readonly methods?: Readonly<Record<string, Signatures>>;
  readonly statics?: Readonly<Record<string, Signatures>>;
}

/** A type parameter that only another can satisfy leaves `never`, and then the declared type is the better one. */
type Retyped<P extends Declared, Value> =
  IsNever<Value> extends true
    ? P
    : Declared<
        P["kind"],
        P["name"],
        P["kind"] extends "rest"
          ? Value[]
          : P["kind"] extends "extras"
            ? Record<string, Value>
            : Value | Extract<P["out"], undefined>,
        Value,
        P["traits"]
      >;

type Member<Options, Key> = Key extends keyof Options ? Required<Options>[Key] : never;

/** `Last` is the rest's element, or the options. */
type OwnType<P extends Declared, Own extends unknown[], Before, Last> = Before extends 0[]
  ? Own[Before["length"]]
  : P["kind"] extends "rest"
    ? Last
    : Member<NonNullable<Last>, P["kind"] extends "extras" ? string : P["name"]>;

type ParamCount<Ps> =
  Positional<Ps> extends [...infer Params, Declared<"rest">]
    ? Params["length"]
    : Positional<Ps>["length"];

type EachRetyped<Ps extends readonly Declared[], Own extends unknown[], Before, Last> = {
  [Index in keyof Ps]: Retyped<
    Ps[Index],
    OwnType<Ps[Index], Own, Before[Index & keyof Before], Last>
  >;
};

/** The parameters with the types and the labels that the function has for them. */
type AsOwn<Ps extends readonly Declared[], Own extends unknown[]> = WithLabels<
  EachRetyped<
    Ps,
    Required<Own>,
    Places<{ [Index in keyof Ps]: Ps[Index]["kind"] }>,
    Own[ParamCount<Ps>]
  >,
  Own
>;

// Any further signature can spoil an ordinary call. Where an argument is `any`, the compiler tries them all before it
// settles for the first, and a callback or a generic call among the arguments keeps the type that it got on the way.
// So those below give `Own` as the context, and withdraw from an ordinary call before a callback is typed.

type TooMany = Withdrawn<Withdrawn<Withdrawn<Withdrawn<Withdrawn<[]>>>>>;

/** A signature that takes no call of `Count` arguments. An error quotes it only if the count is wrong for `Own` too. */
type Absent<Own extends unknown[], Count> = Count extends Own["length"]
  ? true extends IsTooFew<Own, Count>
    ? Own
    : TooMany
  : Own;

/** Whether the last of `Count` arguments is options that the function's own signature would refuse: early ones, or with a former name. */
type AreUnusualOptions<Ps extends readonly Declared[], Count extends number, Last> =
  HasOptions<Ps[number]> extends false
    ? false
    : [never, ...Positional<Ps>] extends Record<`${Count}`, infer Landing extends Declared>
      ? IsNever<Extract<Landing["in"], object> | (unknown extends Landing["in"] ? 0 : never)>
      : IsNever<Last> extends true
        ? false
        : IsNever<
              Extract<Exclude<keyof Last, Ps[number]["name"]>, KeysOf<OfKind<Ps[number], "option">>>
            > extends true
          ? false
          : true;

type UnusualCall<
  Ps extends readonly Declared[],
  Own extends unknown[],
  Count extends number,
  Last,
> = true extends
  | (Last extends AnyNamed ? true : never)
  | ([Last] extends [object] ? AreUnusualOptions<Ps, Count, Last> : never)
  ? UsualCall<Ps, Count, Last>
  : Absent<Own, Count>;

/** `UnusualCall`, in a form that the compiler infers `Count` and `Last` for: see `Usual`. */
type Unusual<
  Ps extends readonly Declared[],
  Own extends unknown[],
  Count extends number,
  Last,
> = AnyKey extends keyof Count
  ? Offers<Ps> | Own
  : Count extends unknown
    ? number extends Count
      ? Offers<Ps> | Own
      : Opaque<UnusualCall<Ps, Own, Count, Last>>
    : [...unknown[], Last] & { length: Count };

/** The calls with `spread`, and the cause of a bad call with `named`. */
type Verdict<Ps extends readonly Declared[], Args extends unknown[], Otherwise> =
  IsNever<
    Extract<Args[number], AnyNamed | Spread> | Extract<Ps[number]["kind"], "skip">
  > extends true
    ? Otherwise
    : HasStrayName<Ps, Args> extends true
      ? Problem<Ps, Args>
      : OrElse<CallFor<Ps, Args>, Problem<Ps, Args>>;

/** `Verdict`, in a form that the compiler infers `Args` and `Count` for: see `Judging`. */
type Judged<
  Ps extends readonly Declared[],
  Own extends unknown[],
  Args extends unknown[],
  Count,
> = Args extends unknown
  ? unknown[] extends Args
    ? Own
    : Opaque<Args["length"] extends -1 ? Absent<Own, Count> : Verdict<Ps, Args, Absent<Own, Count>>>
  : Args & { length: Count };

interface UnusualCalls<Ps extends readonly Declared[], Own extends unknown[], Result, This>
  extends Callable<Ps, Result> {
  <Count extends number, Last = never>(this: This, ...args: Unusual<Ps, Own, Count, Last>): Result;
  // `Parameters` and `bind` read the last signature, and find `Own` there.
  <Args extends unknown[] = Unread, Count extends number = number>(
    this: This,
    ...args: Judged<Ps, Own, Args, Count>
  ): Result;
}

type Parts<F, S> = [F, S] extends [
  (this: infer This, ...args: infer Own) => infer Result,
  AsWritten<infer Ps>,
]
  ? {
      before: ShiftedFirst<AsOwn<Ps, Own>, Result, This>;
      after: UnusualCalls<AsOwn<Ps, Own>, Own, Result, This>;
    }
  : never;

/** The function `F`, which also takes the further calls of the signature `S`, such as those with `named`. */
export type Checked<F, S> = Parts<F, S>["before"] & F & Parts<F, S>["after"];
