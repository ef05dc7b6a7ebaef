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
];
