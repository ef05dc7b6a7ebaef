import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";

/** One documented form of call. It is given our function and then the real one, and says what it saw. */
type Form<F> = (f: F) => unknown;

export interface Comparison {
  readonly ours: { readonly name: string };
  readonly real: unknown;
  readonly forms: readonly Form<never>[];
}

export function compare<F extends { name: string }>(
  ours: F,
  real: unknown,
  forms: readonly Form<F>[],
): Comparison {
  return { ours, real, forms };
}

/** Makes `f` a method of `self`. */
export function on<Self extends object, F>(self: Self, f: F): Self & { method: F } {
  return Object.assign(self, { method: f });
}

/** Waits for what a callback passes on. */
export function seen(start: (see: (value?: unknown) => void) => unknown): Promise<unknown> {
  return new Promise(start);
}

/** Runs a server on the loopback address for as long as `use` takes. */
export async function serving<Result>(
  listener: RequestListener,
  use: (port: number) => Promise<Result>,
): Promise<Result> {
  const server = createServer(listener);
  await seen((see) => server.listen(0, "127.0.0.1", see));
  try {
    return await use((server.address() as AddressInfo).port);
  } finally {
    server.close().closeAllConnections();
  }
}
