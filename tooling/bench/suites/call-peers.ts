import type { Case, Contender, Operation } from "../harness/case.ts";

// The same small functions, by each library and by hand.

export type Connect = (host: string, port?: number, secure?: boolean) => number;
interface Options {
  timeout?: number;
  retries?: number;
}

export const HOSTS = ["db", "cache", "queue", "search"];

export const NO_CODE_GENERATION = ["--disallow-code-generation-from-strings"];

export const variadic = () => import("@variadic/core");

function connectByHand(host: string, port = 5432, secure = false): number {
  if (typeof host !== "string") throw new TypeError("host must be a string");
  if (!Number.isSafeInteger(port)) throw new TypeError("port must be an integer");
  if (typeof secure !== "boolean") throw new TypeError("secure must be a boolean");
  return host.length + port + (secure ? 1 : 0);
}

/** New code with its own type feedback, as each function of a real program has. */
function separate<F>(original: F, copy: number): F {
  return copy < 0 ? original : new Function(`return ${original} // ${copy}`)();
}

/** Each gives a way to declare the same three-parameter function. `copy` is -1 for the only one. */
export const DECLARE: Record<string, () => Promise<(copy: number) => Connect>> = {
  variadic: async () => {
    const { fn, t } = await variadic();
    const body = (args: { host: string; port: number; secure: boolean }) =>
      args.host.length + args.port + (args.secure ? 1 : 0);
    return (copy) =>
      fn("connect")
        .param("host", t.string)
        .param("port", t.int, { default: 5432 })
        .param("secure", t.boolean, { default: false })
        .implement(separate(body, copy));
  },
  wrap: async () => {
    const { fn, t } = await variadic();
    const body = (host: string, port: number, secure: boolean) =>
      host.length + port + (secure ? 1 : 0);
    return (copy) =>
      fn("connect")
        .param("host", t.string)
        .param("port", t.int, { default: 5432 })
        .param("secure", t.boolean, { default: false })
        .wrap(separate(body, copy));
  },
  "by hand": async () => (copy) => separate(connectByHand, copy),
  zod: async () => {
    const { z } = await import("zod");
    const body = (host: string, port: number, secure: boolean) =>
      host.length + port + (secure ? 1 : 0);
    return (copy) =>
      z
        .function({ input: [z.string(), z.int().default(5432), z.boolean().default(false)] })
        .implement(separate(body, copy)) as Connect;
  },
  arktype: async () => {
    const { type } = await import("arktype");
    const body = (host: string, port: number, secure: boolean) =>
      host.length + port + (secure ? 1 : 0);
    return (copy) =>
      type.fn(
        "string",
        "number.integer = 5432",
        "boolean = false",
      )(separate(body, copy)) as Connect;
  },
};

export function declared(
  labels: string[],
  use: (declare: (copy: number) => Connect) => Operation,
): Case["contenders"] {
  return Object.fromEntries(
    labels.map((label) => [label, async () => use(await DECLARE[label]!())]),
  );
}

export function callThrice(connect: Connect, turn: number): number {
  const host = HOSTS[turn & 3]!;
  return connect(host) + connect(host, turn & 1023) + connect(host, turn & 511, (turn & 1) === 0);
}

function requestByHand(url: string, options: Options = {}): number {
  if (typeof url !== "string") throw new TypeError("url must be a string");
  if (typeof options !== "object" || options === null)
    throw new TypeError("options must be an object");
  for (const key in options) {
    if (key !== "timeout" && key !== "retries") throw new TypeError(`unknown option ${key}`);
  }
  const { timeout = 30, retries = 0 } = options;
  if (typeof timeout !== "number") throw new TypeError("timeout must be a number");
  if (!Number.isSafeInteger(retries)) throw new TypeError("retries must be an integer");
  return url.length + timeout + retries;
}

/** A function that checks an options object by hand. */
export const handOptions: Contender = async () => (turn) =>
  requestByHand(HOSTS[turn & 3]!, { timeout: turn & 1023, retries: 2 });

/** One call of the three-parameter function. */
export const oneZodCall: Contender = async () => {
  const connect = (await DECLARE.zod!())(-1);
  return (turn) => connect(HOSTS[turn & 3]!, turn & 511, (turn & 1) === 0);
};
