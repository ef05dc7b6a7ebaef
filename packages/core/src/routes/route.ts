import type { Answer } from "../binding/question.ts";
import type { Wrapped } from "../binding/wrapped.ts";
import type { TypeNode } from "../types/type.ts";
import { type Fields, isObject } from "../values/objects.ts";

/**
 * Stands for a value that a call has only when it runs. The registers are the arguments, then the
 * values of the names, and then whatever the guards and the steps give.
 */
export class Register {
  constructor(readonly index: number) {}
}

/** An object with these own keys. Its copies of `blank` are safe to assign to, `__proto__` too. */
export class RecordTemplate {
  readonly blank: Fields;
  readonly keys: readonly string[];
  readonly fields: readonly Template[];

  constructor(record: object) {
    this.keys = Object.keys(record);
    this.fields = Object.values(record).map(toTemplate);
    this.blank = Object.fromEntries(this.keys.map((key) => [key, undefined]));
  }
}

/** A `Register`, a constant that is no object, an array of templates, or a `RecordTemplate`. */
export type Template = unknown;

/** The template for a value that has registers in the places of its parts. */
export function toTemplate(value: unknown): Template {
  if (value instanceof Register || !isObject(value)) return value;
  return Array.isArray(value) ? value.map(toTemplate) : new RecordTemplate(value);
}

/** A question that has to get the same answer again. */
export interface Guard {
  readonly type: TypeNode;
  readonly answer: Answer;
  readonly input: number;
  /** The register for the reading, if a step or the body needs it. */
  readonly output: number | undefined;
}

export interface Step {
  readonly run: (input: never) => unknown;
  readonly input: Template;
  readonly output: number;
}

/** What the interpreter did with one call, in a form that does the same for every call like it. */
export interface Route {
  readonly count: number;
  readonly guards: readonly Guard[];
  /** The own keys of the last argument, or of its content if it is `named(...)`. */
  readonly keys: readonly string[] | undefined;
  readonly isNamed: boolean;
  /** The guards on the names, which can be read only once the others hold. */
  readonly nameGuards: readonly Guard[];
  /** Users' code, so after the guards a call is never handed over: it would run twice. */
  readonly steps: readonly Step[];
  readonly callee: Wrapped;
  readonly args: readonly Template[];
  readonly checkResult: ((result: unknown) => unknown) | undefined;
  /** How often it was replayed. */
  hits: number;
}
