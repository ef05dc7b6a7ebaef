import type { AnyNamed, Spread } from "../../binding/marker-types.ts";
import type { Declared, HasOptions, IsNever, OfKind, Positional } from "./declared.ts";
import type { Callable } from "./fn.ts";
import type { Judging, Unread, Withdrawn } from "./judging.ts";
import type { Places, WithLabels } from "./labels.ts";
import type { KeysOf } from "./names.ts";
import type { Problem } from "./problems.ts";
import type { IfFitting, NamedFirst, Offering, ShiftedFirst } from "./wrapped.ts";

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

/** The last argument is an object, and stands where a parameter does. */
type HasEarlyOptions<Ps extends readonly Declared[], Args> = [
  HasOptions<Ps[number]>,
  Args,
] extends [true, [...infer Earlier, object]]
  ? `${Earlier["length"]}` extends keyof Positional<Ps>
    ? true
    : false
  : false;

/** The aliases and former names among the keys of the last argument. */
type OtherNames<Option extends Declared, Args> = Args extends [...unknown[], infer Last]
  ? Extract<Exclude<keyof Last, Option["name"]>, KeysOf<Option>>
  : never;

/** Only the function's own signature judges an ordinary call, so that its type parameters hold. */
type IfUnusual<Ps extends readonly Declared[], Args extends unknown[], Verdict> = [
  (
    | OtherNames<OfKind<Ps[number], "option">, Args>
    | Extract<Args[number], AnyNamed | Spread>
    | Extract<Ps[number]["kind"], "skip">
  ),
  HasEarlyOptions<Ps, Args>,
] extends [never, false]
  ? Withdrawn<Args>
  : Verdict;

/** `Parameters` and `bind` read the last signature, and find `Own` there. */
interface UnusualCalls<Ps extends readonly Declared[], Own extends unknown[], Result, This>
  extends Callable<Ps, Result> {
  <Args extends unknown[] = Unread>(
    this: This,
    ...args: Offering<Ps, Args, IfUnusual<Ps, Args, IfFitting<Ps, Args>>>
  ): Result;
  <Args extends unknown[] = Unread>(
    this: This,
    ...args: Judging<Args, Own, IfUnusual<Ps, Args, Problem<Ps, Args>>>
  ): Result;
}

type Before<F, Ps extends readonly Declared[], Result, This> = ShiftedFirst<Ps, Result, This> &
  NamedFirst<F, Ps, Result, This>;

type Parts<F, S> = [F, S] extends [
  (this: infer This, ...args: infer Own) => infer Result,
  AsWritten<infer Ps>,
]
  ? {
      before: Before<F, AsOwn<Ps, Own>, Result, This>;
      after: UnusualCalls<AsOwn<Ps, Own>, Own, Result, This>;
    }
  : never;

/** The function `F`, which also takes the further calls of the signature `S`, such as those with `named`. */
export type Checked<F, S> = Parts<F, S>["before"] & F & Parts<F, S>["after"];
