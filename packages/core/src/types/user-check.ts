// A guard or a schema is its user's code, and may give something other than an answer.

import { isObject, peek } from "../values/objects.ts";
import { quote } from "../values/preview.ts";
import type { StandardSchema } from "./type-level.ts";

// A registered symbol, as a type can come from another copy of the library.
const BROKEN = /* @__PURE__ */ Symbol.for("variadic.broken");

/**
 * Thrown where a check gave no answer. It is no rejection, which would let another overload or
 * member of a union win. Whoever knows the parameter turns it into an error.
 */
export interface BrokenCheck {
  /** The predicate or the schema. */
  readonly subject: unknown;
  readonly problem: string;
  /** What it threw, if it did. */
  readonly thrown: { readonly cause: unknown } | undefined;
}

function broken(subject: unknown, problem: string, thrown?: BrokenCheck["thrown"]): BrokenCheck {
  const check = { [BROKEN]: true, subject, problem, thrown };
  return check;
}

export function isBroken(error: unknown): error is BrokenCheck {
  return peek(error, BROKEN) === true;
}

export function rethrowUnlessBroken(error: unknown): asserts error is BrokenCheck {
  if (!isBroken(error)) throw error;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof peek(value, "then") === "function";
}

/** Whether a result that is being refused is a promise. If so, its rejection will not go unhandled. */
export function abandon(result: unknown): boolean {
  if (!isThenable(result)) return false;
  Promise.resolve(result).catch(() => {});
  return true;
}

export const NEEDS_ASYNC = "only a function declared .async() waits for a promise";

/** What a guard's predicate said. */
export function passes(result: unknown, predicate?: unknown, name = ""): boolean {
  if (typeof result === "boolean") return result;
  if (!abandon(result)) return !!result;
  throw broken(predicate, `the guard ${quote(name)} is asynchronous, and ${NEEDS_ASYNC}`);
}

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly unknown[] | undefined;
}

export interface SchemaResult {
  readonly value?: unknown;
  readonly issues?: readonly SchemaIssue[];
}

/** What a schema said. `run` calls its `validate`. */
export function validate(
  schema: StandardSchema,
  run: (value: unknown) => unknown,
  value: unknown,
): SchemaResult {
  let result: unknown;
  try {
    result = run(value);
  } catch (cause) {
    throw broken(schema, "its schema threw", { cause });
  }
  if (!abandon(result)) return result as SchemaResult;
  // zod answers with a promise in both cases.
  throw broken(schema, `its schema either threw or is asynchronous, and ${NEEDS_ASYNC}`);
}

export function pathOf({ path = [] }: SchemaIssue): PropertyKey[] {
  return Array.from(path, (step) => (isObject(step) ? peek(step, "key") : step) as PropertyKey);
}
