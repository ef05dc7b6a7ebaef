import type { Answer } from "../binding/question.ts";
import type { TypeNode } from "../types/type.ts";

/**
 * Stands for a value that a call has only when it runs. The registers are the arguments, then the
 * values of the names, and then whatever the guards and the steps give.
 */
export class Register {
  constructor(readonly index: number) {}
}

/** A `Register`, a constant that is no object, or an array or a record of templates. */
export type Template = unknown;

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
  readonly callee: (this: unknown, ...args: never[]) => unknown;
  readonly args: readonly Template[];
  readonly checkResult: ((result: unknown) => unknown) | undefined;
  readonly registerCount: number;
  /** How often it was replayed. */
  hits: number;
}
