import type { Case, Contender, Operation } from "../harness/case.ts";

// The same small functions, by each library and by hand.

export type Connect = (host: string, port?: number, secure?: boolean) => number;

export const HOSTS = ["db", "cache", "queue", "search"];

export const NO_CODE_GENERATION = ["--disallow-code-generation-from-strings"];

export const variadic = () => import("@variadic/core");

function connectByHand(host: string, port = 5432, secure = false): number {
  if (typeof host !== "string") throw new TypeError("host must be a string");
  if (!Number.isSafeInteger(port)) throw new TypeError("port must be an integer");
  if (typeof secure !== "boolean") throw new TypeError("secure must be a boolean");
  return host.length + port + (secure ? 1 : 0);
}

/** Each gives a way to declare the same three-parameter function. */
export const DECLARE: Record<string, () => Promise<() => Connect>> = {
  variadic: async () => {
    const { fn, t } = await variadic();
    const body = (args: { host: string; port: number; secure: boolean }) =>
      args.host.length + args.port + (args.secure ? 1 : 0);
    return () =>
      fn("connect")
        .param("host", t.string)
        .param("port", t.int, { default: 5432 })
        .param("secure", t.boolean, { default: false })
        .implement(body);
  },
  wrap: async () => {
    const { fn, t } = await variadic();
    const body = (host: string, port: number, secure: boolean) =>
      host.length + port + (secure ? 1 : 0);
    return () =>
      fn("connect")
        .param("host", t.string)
        .param("port", t.int, { default: 5432 })
        .param("secure", t.boolean, { default: false })
        .wrap(body);
  },
  "by hand": async () => () => connectByHand,
  zod: async () => {
    const { z } = await import("zod");
    const body = (host: string, port: number, secure: boolean) =>
      host.length + port + (secure ? 1 : 0);
    return () =>
      z
        .function({ input: [z.string(), z.int().default(5432), z.boolean().default(false)] })
        .implement(body) as Connect;
  },
  arktype: async () => {
    const { type } = await import("arktype");
    const body = (host: string, port: number, secure: boolean) =>
      host.length + port + (secure ? 1 : 0);
    return () => type.fn("string", "number.integer = 5432", "boolean = false")(body) as Connect;
  },
};

export function declared(
  labels: string[],
  use: (declare: () => Connect) => Operation,
): Case["contenders"] {
  return Object.fromEntries(
    labels.map((label) => [label, async () => use(await DECLARE[label]!())]),
  );
}

export function callThrice(connect: Connect, turn: number): number {
  const host = HOSTS[turn & 3]!;
  return connect(host) + connect(host, turn & 1023) + connect(host, turn & 511, (turn & 1) === 0);
}

/** One call of the three-parameter function. */
export const oneZodCall: Contender = async () => {
  const connect = (await DECLARE.zod!())();
  return (turn) => connect(HOSTS[turn & 3]!, turn & 511, (turn & 1) === 0);
};
