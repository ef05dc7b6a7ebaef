import type { AnyNamed, Named } from "../../binding/marker-types.ts";
import type { Callbacks, ForCallbacks, HasPending, SoFar } from "./callbacks.ts";
import type { Calls } from "./calls.ts";
import type { ResultOf } from "./choice.ts";
import type { BodyRecord, Declared, Filter, IsNever, OrElse } from "./declared.ts";
import type { Trimmed } from "./fitting.ts";
import type { Callable, Described } from "./fn.ts";
import type { Context, Fitting, Judging, NoCall, Opaque, Unread } from "./judging.ts";
import type { FieldsAndExtras, Settable } from "./names.ts";
import type { Offers, SharingCallbacks } from "./offers.ts";
import type { PlainCalls } from "./plain.ts";
import type { Problem } from "./problems.ts";
import type { IsTooFew, UsualFor } from "./usual.ts";

/** An overload set, without its call signatures. */
export interface OverloadSet<Members = Callable> {
  /** For the compiler only. */
  readonly "~members"?: [Members];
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

/**
 * The lists of arguments without `named` or `spread`, in as few tuples as can say them.
 *
 * @example
 * constructor(...args: PlainArgsOf<typeof guitar>) { this.spec = bind(guitar, args); }
 */
export type PlainArgsOf<F> =
  F extends OverloadSet<infer Members> ? PlainCallsOf<Members> : PlainCallsOf<F>;

type PlainCallsOf<F> = F extends Described<infer Ps> ? PlainCalls<Ps> : never;

/**
 * The object that `named` takes to make a whole call.
 *
 * @example
 * const settings: NamedArgsOf<typeof connect> = { host: "db" };
 */
export type NamedArgsOf<F> = F extends OverloadSet<infer Members> ? NamesIn<Members> : NamesIn<F>;

type NamesIn<F> = F extends Described<infer Ps> ? FieldsAndExtras<Settable<Ps>, Ps[number]> : never;

/** The record that the body gets, and that `bind` returns. */
export type RecordOf<F> = F extends OverloadSet<infer Members> ? RecordsOf<Members> : RecordsOf<F>;

type RecordsOf<F> = F extends Described<infer Ps> ? BodyRecord<Ps> : never;

/** Whether a signature, a function or an overload set has the step `async`. */
export type IsAsync<F> = F extends OverloadSet<infer Members> ? HasAsync<Members> : HasAsync<F>;

type HasAsync<F> =
  F extends Described<infer Ps>
    ? [Extract<Ps[number]["kind"], "async">] extends [never]
      ? false
      : true
    : false;

export type OnlyIfAsync<F> = [IsAsync<F>] extends [true] ? unknown : never;

/** `[string | number]` as `[string] | [number]`. */
type Split<Args, Found extends unknown[] = []> = Args extends [infer Arg, ...infer Later]
  ? Split<Later, Arg extends unknown ? [...Found, Arg] : never>
  : Args extends unknown[]
    ? [...Found, ...Args]
    : never;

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
          | [...unknown[], AnyNamed | undefined]
        ? true
        : Args extends [...infer Earlier, infer Options]
          ? [...Earlier, Named<Options>] extends Calls<Ps>
            ? true
            : never
          : never
      : never
    : never;

/** The arguments as an overload takes them, which may be without their last `undefined`s. */
type Taken<Members, Args> = Args extends unknown
  ? IsNever<Takes<Members, Args>> extends true
    ? Taken<Members, Trimmed<Args>>
    : Args
  : never;

type Refused<Members, Args> = Args extends unknown
  ? IsNever<Taken<Members, Args>> extends true
    ? Args
    : never
  : never;

/** The results of the cases that bind only without their last `undefined`s. */
type RetriedResult<Members, Args> =
  Exclude<Taken<Members, Args>, Args> extends infer Shorter
    ? Shorter extends unknown
      ? ResultOf<Members, Shorter>
      : never
    : never;

type Verdict<Members, Args> =
  IsNever<Refused<Members, Args>> extends true ? unknown : NoOverloadTakes<Args>;

type OffersOf<Members> = Offers<SharingCallbacks<Members extends Described<infer Ps> ? Ps : never>>;

type UsualCalls<Members, Args extends unknown[]> =
  Members extends Described<infer Ps> ? UsualFor<Ps, Args> : never;

/** A lone tuple would fail by its count, and then the error would quote three signatures: see `Fn`. */
type FailingByType<Call, Args extends unknown[], Every = Call> = Call extends unknown
  ? [Every, IsTooFew<Call, Args["length"]>] extends [Call, true]
    ? Call | [names: AnyNamed]
    : Call
  : never;

/** What the editor shows: the overloads that take the call, or all of them while none does. */
type Shown<Members, Args extends unknown[]> =
  HasPending<Args> extends true
    ? ForCallbacks<CallsOf<Members>, Args>
    : IsNever<Takes<Members, Args>> extends true
      ? FailingByType<UsualCalls<Members, Args>, Args>
      : OrElse<Fitting<UsualCalls<Members, Args>, Args>, Args>;

type Unplaced<Members> = OffersOf<Members> | Context<CallsOf<Members>>;

/** `Shown`, in a form that the compiler infers `Args` for, even among callbacks: see `Judging`. */
type Showing<Members, Args extends unknown[], Count extends number> =
  IsNever<Args> extends true
    ? OffersOf<Members>
    : Args extends unknown
      ? unknown[] extends Args
        ? Unplaced<Members>
        : Args["length"] extends -1
          ? number extends Count
            ? Context<Unplaced<Members>>
            : Opaque<ForCallbacks<CallsOf<Members>, Callbacks<Count>>>
          : Opaque<Shown<Members, Args>>
      : Args & SoFar<Args> & { length: Count };

type Problems<Members, Args> = Members extends Described<infer Ps> ? Problem<Ps, Args> : never;

type ResultsOf<Members> =
  Members extends Callable<readonly Declared[], infer Result> ? Result : never;

/** Signature help for a call that is still empty would otherwise show `never`. */
type ResultOfNone<Members> =
  [] extends CallsOf<Members> ? ResultOf<Members, []> : ResultsOf<Members>;

/** What `overload` returns. */
export interface Overloaded<Members> extends OverloadSet<Members> {
  <Args extends unknown[] = Unread, Count extends number = number>(
    this: Args["length"] extends -1
      ? unknown
      : HasPending<Args> extends true
        ? unknown
        : Verdict<Members, Args>,
    ...args: Showing<Members, Args, Count>
  ): Args["length"] extends 0 ? ResultOfNone<Members> : ResultOf<Members, Args>;
  // For arguments of union types, whose members fit different overloads, and for a last `undefined`.
  <Args extends unknown[] = Unread>(
    ...args: Args["length"] extends -1
      ? Context<CallsOf<Members>>
      : Args & Verdict<Members, Split<Args>>
  ): ResultOf<Members, Args> | RetriedResult<Members, Split<Args>>;
  (...args: CallsOf<Members> | NoCall): ResultsOf<Members>;
  <Args extends unknown[] = Unread>(
    ...args: Judging<
      Args,
      CallsOf<Members>,
      "no overload takes these arguments" | Problems<Members, Args>
    >
  ): ResultsOf<Members>;
}
