import type { Callable } from "../binding/runner.ts";
import { type Declaration, isPositional } from "../signature/declaration.ts";
import { refuseDeclaration } from "../signature/steps.ts";
import { SignatureError } from "../values/errors.ts";
import { preview } from "../values/preview.ts";
import { singleDefinitionOf } from "./definition.ts";
import { type Chooser, ONLY_SIGNATURE } from "./interpreter.ts";
import { AMONG_OVERLOADS } from "./overload.ts";
import type { AnySignature } from "./type-level/as-written.ts";
import { isLacking, wrap } from "./wrap.ts";

/** Signatures as the overloads of `f`. `helper` names the caller, for errors. */
export function overloadsOf(
  f: Callable,
  signatures: readonly unknown[],
  helper: string,
): Declaration[] {
  const declarations = signatures.map((each) => singleDefinitionOf(each, helper).declaration);
  if (declarations.length === 0)
    throw new SignatureError(`${helper}: expected at least one signature`);
  const isAsync = declarations.some((each) => each.isAsync);
  return declarations.map((declaration) => {
    if (!declaration.parameters.every(isPositional))
      refuseDeclaration(declaration, `${helper} takes no options or extras; use a shape`);
    return {
      ...declaration,
      isAsync,
      asWritten: { needsOptions: false, keepsSurplus: true, overloadOf: f },
    };
  });
}

export function chooserFor({ length }: readonly Declaration[]): Chooser {
  return length > 1 ? AMONG_OVERLOADS : ONLY_SIGNATURE;
}

/**
 * Checks a function that has overload signatures, as in TypeScript. A call has to fit one of them, and goes on unchanged.
 *
 * @example
 * const checked = wrapOverloads(parse, fn("parse").param("text", t.string), fn("parse").param("code", t.int));
 */
export function wrapOverloads<F extends object>(f: F, ...signatures: AnySignature[]): F;
export function wrapOverloads(f: unknown, ...signatures: unknown[]): unknown {
  if (isLacking(f)) return f;
  if (typeof f !== "function")
    throw new SignatureError(`wrapOverloads: expected a function, got ${preview(f)}`);
  const declarations = overloadsOf(f as Callable, signatures, "wrapOverloads");
  return wrap(declarations, f as Callable, { chooser: chooserFor(declarations) });
}
