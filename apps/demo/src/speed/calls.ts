// One function, checked in three ways. Each refuses a wrong type and an unknown option.

import type { CheckerId } from "./contenders.ts";

type Options = { tls?: boolean };
export type Connect = (host: string, port?: number | Options, options?: Options) => number;

const body = (host: string, port: number, tls: boolean) => host.length + port + (tls ? 1 : 0);

const byHand: Connect = (host, second, third) => {
  const port = typeof second === "object" ? 80 : (second ?? 80);
  const options = typeof second === "object" ? second : third;
  if (typeof host !== "string") throw new TypeError("bad host");
  if (!Number.isSafeInteger(port)) throw new TypeError("bad port");
  for (const key in options) if (key !== "tls") throw new TypeError(`unknown ${key}`);
  const tls = options?.tls ?? false;
  if (typeof tls !== "boolean") throw new TypeError("bad tls");
  return body(host, port, tls);
};

export const LOAD_CHECKER: Record<CheckerId, () => Promise<Connect>> = {
  hand: async () => byHand,
  variadic: async () => {
    const { fn, t } = await import("@variadic/core");
    return fn("connect")
      .param("host", t.string)
      .param("port", t.int, { default: 80 })
      .option("tls", t.boolean, { default: false })
      .wrap((host, port, { tls }) => body(host, port, tls)) as Connect;
  },
  zod: async () => {
    const { z } = await import("zod");
    const schema = z.tuple([
      z.string(),
      z.int().default(80),
      z.strictObject({ tls: z.boolean().default(false) }),
    ]);
    // zod checks, and leaves the placing of the arguments to its user.
    return (first, second, third = {}) => {
      const given =
        typeof second === "object" ? [first, undefined, second] : [first, second, third];
      const [host, port, { tls }] = schema.parse(given);
      return body(host, port, tls);
    };
  },
};

export const CALLS_A_TURN = 3;

/** Three shapes of call, and whether all gave the right answer. */
export function callThrice(connect: Connect, turn: number): boolean {
  const [port, tls] = [turn & 1023, (turn & 1) === 1];
  const total = connect("db", port) + connect("db", { tls }) + connect("db", port, { tls });
  return total === 86 + 2 * port + (tls ? 2 : 0);
}
