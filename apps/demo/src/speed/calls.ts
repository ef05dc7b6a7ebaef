// Twenty functions, checked in three ways. Each has four flags of its own, and refuses a wrong type and an unknown option.
// As in a real program they are called in turn, with any of their flags in any order.

import type { CheckerId } from "./contenders.ts";

type Flags = Record<string, boolean>;
export type Connect = (host: string, port?: number | Flags, flags?: Flags) => number;

const FUNCTION_COUNT = 20;

const keysOf = (id: number) => ["tls", "retry", "pool", "trace"].map((key) => key + id);

/** The value of an expression. Each function has a source of its own, and so the engine fits it to its own calls. */
function evaluate<Value>(source: string, scope: Record<string, unknown> = {}): Value {
  return Function(...Object.keys(scope), `return ${source}`)(...Object.values(scope));
}

const bodyOf = (keys: string[]) =>
  `(host, port, { ${keys} }) => host.length + port + ${keys.join(" + ")}`;

const byHand = (keys: string[]) =>
  evaluate<Connect>(
    `(host, second, third) => {
      const port = typeof second === "object" ? 80 : (second ?? 80);
      const flags = typeof second === "object" ? second : third;
      if (typeof host !== "string" || !Number.isSafeInteger(port)) throw new TypeError("bad argument");
      let ${keys.map((key) => `${key} = false`)};
      for (const key in flags) {
        const value = flags[key];
        if (typeof value !== "boolean") throw new TypeError("bad flag");
        switch (key) {
          ${keys.map((key) => `case "${key}": ${key} = value; break;`).join(" ")}
          default: throw new TypeError("unknown flag");
        }
      }
      return body(host, port, { ${keys} });
    }`,
    { body: evaluate(bodyOf(keys)) },
  );

const LOAD_MAKER: Record<CheckerId, () => Promise<(keys: string[]) => Connect>> = {
  hand: async () => byHand,
  variadic: async () => {
    const { fn, t } = await import("@variadic/core");
    return (keys) => {
      const options = keys
        .map((key) => `.option("${key}", t.boolean, { default: false })`)
        .join("");
      return evaluate(
        `fn("connect").param("host", t.string).param("port", t.int, { default: 80 })${options}.wrap(${bodyOf(keys)})`,
        { fn, t },
      );
    };
  },
  zod: async () => {
    const { z } = await import("zod");
    return (keys) => {
      const flags = z.strictObject(
        Object.fromEntries(keys.map((key) => [key, z.boolean().default(false)])),
      );
      const schema = z.compile(z.tuple([z.string(), z.int(), flags]));
      // zod checks, and leaves the placing of the arguments to its user.
      return evaluate(
        `(host, second = 80, third = {}) => body(...schema.parse(typeof second === "object" ? [host, 80, second] : [host, second, third]))`,
        { schema, body: evaluate(bodyOf(keys)) },
      );
    };
  },
};

/** Every choice of the keys, each in every rotation. */
function inputsFor(keys: string[]): { flags: Flags; count: number }[] {
  return Array.from({ length: keys.length * 2 ** keys.length }, (_, index) => {
    const rotated = keys.map((_, at) => keys[(at + (index >> keys.length)) % keys.length]!);
    const given = rotated.filter((_, at) => index & (1 << at));
    return { flags: Object.fromEntries(given.map((key) => [key, true])), count: given.length };
  });
}

export const CALLS_A_TURN = 3;

/** A turn calls the next function in its three forms, and tells whether all gave the right answer. */
export async function loadTurn(id: CheckerId): Promise<(turn: number) => boolean> {
  const make = await LOAD_MAKER[id]();
  const subjects = Array.from({ length: FUNCTION_COUNT }, (_, index) => ({
    connect: make(keysOf(index)),
    inputs: inputsFor(keysOf(index)),
  }));
  return (turn) => {
    const { connect, inputs } = subjects[turn % FUNCTION_COUNT]!;
    const { flags, count } = inputs[Math.floor(turn / FUNCTION_COUNT) % inputs.length]!;
    const port = turn & 1023;
    const total = connect("db", port) + connect("db", flags) + connect("db", port, flags);
    return total === 86 + 2 * port + 2 * count;
  };
}
