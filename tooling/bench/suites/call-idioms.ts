import type { Case, Operation } from "../harness/case.ts";
import { HOSTS, variadic } from "./call-peers.ts";

type Listen = (...args: unknown[]) => number;

const done = () => {};
const total = (port: number, host: string, callback: unknown) =>
  port + host.length + (callback ? 1 : 0);

function fourForms(listen: Listen): Operation {
  return (turn) =>
    listen(turn & 1023) +
    listen(turn & 1023, done) +
    listen(HOSTS[turn & 3], done) +
    listen(turn & 1023, HOSTS[turn & 3], done);
}

function listenByHand(port?: unknown, host?: unknown, callback?: unknown): number {
  if (port !== undefined && !Number.isSafeInteger(port)) {
    if (callback !== undefined) throw new TypeError("surplus");
    callback = host;
    host = port;
    port = undefined;
  }
  if (host !== undefined && typeof host !== "string") {
    if (callback !== undefined) throw new TypeError("surplus");
    callback = host;
    host = undefined;
  }
  if (callback !== undefined && typeof callback !== "function") throw new TypeError("callback");
  return total((port as number) ?? 80, (host as string) ?? "localhost", callback);
}

async function listenSignature() {
  const { fn, t } = await variadic();
  return fn("listen")
    .skipByType()
    .param("port", t.int, { default: 80 })
    .param("host", t.string, { default: "localhost" })
    .param("callback", t.func, { optional: true });
}

interface Settings {
  cwd: string;
  timeout: number;
  quiet: boolean;
}

const weigh = ({ cwd, timeout, quiet }: Settings) => cwd.length + timeout + (quiet ? 1 : 0);
const settingsAt = (turn: number) => ({ cwd: HOSTS[turn & 3]!, timeout: turn & 1023 });

export const IDIOM_CASES: Case[] = [
  {
    name: "`skipByType`: four forms in turn",
    units: 4,
    contenders: {
      variadic: async () => {
        const signature = await listenSignature();
        const listen = signature.implement(({ port, host, callback }) =>
          total(port, host, callback),
        );
        return fourForms(listen as unknown as Listen);
      },
      wrap: async () => fourForms((await listenSignature()).wrap(total) as unknown as Listen),
      "by hand": async () => fourForms(listenByHand),
    },
    targets: [
      { ours: "variadic", peer: "by hand", atMost: 3 },
      { ours: "wrap", peer: "by hand", atMost: 3 },
    ],
  },
  {
    name: "A `shape` of three fields",
    units: 1,
    contenders: {
      variadic: async () => {
        const { fn, shape, t } = await variadic();
        const fields = fn("settings")
          .option("cwd", t.string)
          .option("timeout", t.int, { default: 0 })
          .option("quiet", t.boolean, { default: false });
        const run = fn("run").param("settings", shape(fields)).wrap(weigh);
        return (turn) => run(settingsAt(turn));
      },
      zod: async () => {
        const { z } = await import("zod");
        const schema = z.strictObject({
          cwd: z.string(),
          timeout: z.int().default(0),
          quiet: z.boolean().default(false),
        });
        return (turn) => weigh(schema.parse(settingsAt(turn)));
      },
    },
    targets: [{ ours: "variadic", peer: "zod", atMost: 1 }],
  },
];
