// The one list of the numeric functions, for tests and benchmarks. It is read from their signatures,
// so a new function is in it as soon as it is exported.

import type { SignatureDescription } from "../src/index.ts";

type Options = Record<string, unknown>;

export interface NumericFunction {
  readonly name: string;
  /** A value for each option that a call has to give. */
  readonly options: Options;
  /** Whether it has an option of this name. */
  readonly takes: (option: string) => boolean;
  /** It takes two collections, and not any number of values. */
  readonly isPair: boolean;
}

const REQUIRED: Options = { p: 0.9, window: 5 };

/** Those that give a result for some values. `api` is either package. */
export function numericFunctions(api: { signatureOf(f: never): unknown }): NumericFunction[] {
  return Object.entries(api).flatMap(([name, f]) => {
    if (!Object.hasOwn(f, Symbol.for("variadic.definition"))) return [];
    const { parameters } = api.signatureOf(f as never) as SignatureDescription;
    const takes = (option: string) => parameters.some((parameter) => parameter.name === option);
    const required = parameters.filter(({ kind, required }) => kind === "option" && required);
    const options = Object.fromEntries(required.map(({ name }) => [name, REQUIRED[name]]));
    const isPair = takes("b");
    return takes("default") && (isPair || takes("values"))
      ? [{ name, options, takes, isPair }]
      : [];
  });
}

/** The functions of `...values`, each as a call of some parts with further options. */
export function reductionsOf(
  api: Parameters<typeof numericFunctions>[0],
): [name: string, call: (parts: unknown[], options?: Options) => unknown][] {
  const functions = api as unknown as Record<string, (...args: unknown[]) => unknown>;
  return numericFunctions(api)
    .filter(({ isPair }) => !isPair)
    .map(({ name, options }) => [
      name,
      (parts, more) => functions[name]!(...parts, { ...options, ...more }),
    ]);
}
