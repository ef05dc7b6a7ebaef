import type { Case, Contender, Operation, Suite } from "./case.ts";

type Connect = (host: string, port?: number, secure?: boolean) => number;
type Measure = (...args: unknown[]) => number;
interface Options {
  timeout?: number;
  retries?: number;
}

const HOSTS = ["db", "cache", "queue", "search"];
const ROTATION = 50;

const variadic = () => import("@variadic/core");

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
const DECLARE: Record<string, () => Promise<(copy: number) => Connect>> = {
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

function declared(
  labels: string[],
  use: (declare: (copy: number) => Connect) => Operation,
): Case["contenders"] {
  return Object.fromEntries(
    labels.map((label) => [label, async () => use(await DECLARE[label]!())]),
  );
}

function callThrice(connect: Connect, turn: number): number {
  const host = HOSTS[turn & 3]!;
  return connect(host) + connect(host, turn & 1023) + connect(host, turn & 511, (turn & 1) === 0);
}

function oneFunction(declare: (copy: number) => Connect): Operation {
  const connect = declare(-1);
  return (turn) => callThrice(connect, turn);
}

function manyFunctions(declare: (copy: number) => Connect): Operation {
  const functions = Array.from({ length: ROTATION }, (_, copy) => declare(copy));
  return (turn) => callThrice(functions[turn % ROTATION]!, turn);
}

function overloaded(create: () => Promise<Measure>): Contender {
  return async () => {
    const size = await create();
    return (turn) => size(HOSTS[turn & 3]) + size(turn & 1023) + size(turn & 511, turn & 7);
  };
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

async function declareRequest() {
  const { fn, t } = await variadic();
  return fn("request")
    .param("url", t.string)
    .option("timeout", t.number, { default: 30 })
    .option("retries", t.int, { default: 0 })
    .implement(({ url, timeout, retries }) => url.length + timeout + retries);
}

function withOptions(name: string, contender: Contender): Case {
  const byHand: Contender = async () => (turn) =>
    requestByHand(HOSTS[turn & 3]!, { timeout: turn & 1023, retries: 2 });
  const targets = [{ ours: "variadic", peer: "by hand", atMost: 3 }];
  return { name, units: 1, contenders: { variadic: contender, "by hand": byHand }, targets };
}

export const CALL_SUITE: Suite = {
  title: "Calls, ns a call",
  cases: [
    {
      name: "Three parameters, two defaults",
      units: 3,
      contenders: declared(Object.keys(DECLARE), oneFunction),
      targets: [
        { ours: "variadic", peer: "by hand", atMost: 1.5 },
        { ours: "variadic", peer: "zod", atMost: 1 / 30 },
      ],
    },
    {
      name: "Fifty such functions in turn",
      units: 3,
      contenders: declared(Object.keys(DECLARE), manyFunctions),
    },
    {
      name: "Code generation forbidden",
      units: 3,
      nodeFlags: ["--disallow-code-generation-from-strings"],
      contenders: declared(["variadic", "zod"], oneFunction),
      targets: [{ ours: "variadic", peer: "zod", atMost: 1 }],
    },
    {
      name: "Three overloads",
      units: 3,
      contenders: {
        variadic: overloaded(async () => {
          const { fn, overload, t } = await variadic();
          return overload(
            fn("size")
              .param("text", t.string)
              .implement(({ text }) => text.length),
            fn("size")
              .param("side", t.number)
              .implement(({ side }) => side * side),
            fn("size")
              .param("width", t.number)
              .param("height", t.number)
              .implement(({ width, height }) => width * height),
          ) as Measure;
        }),
        "typed-function": overloaded(async () => {
          const { default: typed } = await import("typed-function");
          return typed({
            string: (text: string) => text.length,
            number: (side: number) => side * side,
            "number, number": (width: number, height: number) => width * height,
          });
        }),
      },
      targets: [{ ours: "variadic", peer: "typed-function", atMost: 1.2 }],
    },
    withOptions("An options object", async () => {
      const request = await declareRequest();
      return (turn) => request(HOSTS[turn & 3]!, { timeout: turn & 1023, retries: 2 });
    }),
    withOptions("`named`", async () => {
      const [request, { named }] = [await declareRequest(), await variadic()];
      return (turn) => request(HOSTS[turn & 3]!, named({ timeout: turn & 1023, retries: 2 }));
    }),
    {
      name: "Declaring, with no call",
      units: 1,
      contenders: declared(["variadic", "zod"], (declare) => () => declare(-1)),
    },
  ],
};
