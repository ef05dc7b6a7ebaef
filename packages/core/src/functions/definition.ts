import type { TakingSelf } from "../binding/runner.ts";
import type { Secrecy } from "../faults/secrecy.ts";
import type { Callee } from "../routes/learn.ts";
import type { Declaration } from "../signature/declaration.ts";
import { SignatureError } from "../values/errors.ts";
import { type Fields, peek } from "../values/objects.ts";
import { preview } from "../values/preview.ts";

// A registered symbol, so that one copy of the library can use the functions of another.
export const DEFINITION = /* @__PURE__ */ Symbol.for("variadic.definition");

export type Body = (this: unknown, record: Fields) => unknown;

/** A function's body, for calls of this secrecy. In an overload set that is not up to the function alone. */
export type CalleeFor = (secrecy: Secrecy) => Callee;

/** What a signature or a function is made of. A signature has no body. */
export interface Definition {
  readonly declaration: Declaration;
  readonly calleeFor: CalleeFor | undefined;
  /** The deprecated names that it has warned of. */
  readonly warned: Set<string>;
}

export interface Implementation extends Definition {
  readonly calleeFor: CalleeFor;
}

/** One definition, or an overload set's members. */
export function definitionOf(target: unknown, helper: string): Definition | Implementation[] {
  const definition = peek(target, DEFINITION);
  if (definition) return definition as Definition | Implementation[];
  throw new SignatureError(
    `${helper}: expected what fn or overload returns, got ${preview(target)}`,
  );
}

export function declarationsOf(target: unknown, helper: string): Declaration[] {
  return [definitionOf(target, helper)].flat().map(({ declaration }) => declaration);
}

export function singleDefinitionOf(target: unknown, helper: string): Definition {
  const definition = definitionOf(target, helper);
  if (!Array.isArray(definition)) return definition;
  throw new SignatureError(`${helper}: expected one function, got an overload set; pass a member`);
}

export function withBody(definition: Definition, helper: string): Implementation {
  if (definition.calleeFor) return definition as Implementation;
  const { name } = definition.declaration;
  throw new SignatureError(`${helper}: ${name} has no body yet; call .implement(...) first`);
}

/** For a body of the library's own, whose result needs no check. */
export function ownCallee(body: Callee["body"], wrappedBody?: TakingSelf): CalleeFor {
  return () => ({ body, wrappedBody, checkResult: undefined, hold: undefined });
}
