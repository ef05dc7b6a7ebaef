// Where a callback may be one of several, its parameters are unions, and never an implicit `any`.

import type { IsNever } from "./declared.ts";
import type { AnyFunction } from "./skip.ts";

type IsUnion<Each, All = Each> = Each extends unknown
  ? [All] extends [Each]
    ? never
    : true
  : never;

/** A union of functions gives no context: `((a: A) => void) | ((b: B) => void)` => `(x: A | B) => void` */
export type OneFunction<Value, Functions extends AnyFunction = Extract<Value, AnyFunction>> =
  IsNever<IsUnion<Functions>> extends true
    ? Functions
    : (...args: Parameters<Functions>) => ReturnType<Functions>;

type FieldOf<Value, Key> = Value extends unknown ? Value[Key & keyof Value] : never;

/** The members that are no functions, with one function under each key that several of them have. */
export type Others<Value, All = Value> = Value extends AnyFunction
  ? never
  : [Value, IsUnion<Extract<All, Record<string, unknown>>>] extends [Record<string, unknown>, never]
    ? Value
    : Value extends Record<string, unknown>
      ? { [Key in keyof Value]: Merged<FieldOf<Extract<All, Record<string, unknown>>, Key>> }
      : Value;

/** The union `Value`, as a context that types every callback. */
export type Merged<Value> = Others<Value> | OneFunction<Value>;

/** Whether the union `Value` has two functions, arrays or objects, or has been swallowed by `unknown`. */
export type NeedsMerging<Value> = unknown extends Value
  ? true
  :
      | IsUnion<Extract<Value, AnyFunction>>
      | IsUnion<Extract<Value, readonly unknown[]>>
      | IsUnion<Exclude<Extract<Value, object>, AnyFunction | readonly unknown[]>>;
