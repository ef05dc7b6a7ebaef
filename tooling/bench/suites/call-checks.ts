// Users' own checks, asynchronous calls and bad calls, each beside zod.

import type { Case, Contender } from "../harness/case.ts";
import { DECLARE, declared, HOSTS, variadic } from "./call-peers.ts";

const zod = async () => (await import("zod")).z;

function besideZod(name: string, atMost: number, ours: Contender, peer: Contender): Case {
  return {
    name,
    units: 1,
    contenders: { variadic: ours, zod: peer },
    targets: [{ ours: "variadic", peer: "zod", atMost }],
  };
}

async function userSchema() {
  const z = await zod();
  return z.object({ name: z.string(), age: z.number() });
}

const userAt = (turn: number) => ({ name: HOSTS[turn & 3]!, age: turn & 127 });
const isShort = (text: string) => text.length < 10;
const body = async (host: string, port: number) => host.length + port;

function asynchronous(name: string, atMost: number, hasGuard: boolean): Case {
  const ours: Contender = async () => {
    const { fn, t } = await variadic();
    const f = fn("connect")
      .param("host", hasGuard ? t.guard("short", isShort, t.string) : t.string)
      .param("port", t.int)
      .async()
      .implement(({ host, port }) => body(host, port));
    return (turn) => f(HOSTS[turn & 3]!, turn & 1023);
  };
  const peer: Contender = async () => {
    const z = await zod();
    const host = hasGuard ? z.string().refine(isShort) : z.string();
    const f = z.function({ input: [host, z.int()] }).implementAsync(body);
    return (turn) => f(HOSTS[turn & 3]!, turn & 1023);
  };
  return { ...besideZod(name, atMost, ours, peer), isAsync: true };
}

const badCalls = declared(Object.keys(DECLARE), (declare) => {
  const connect = declare(-1);
  return (turn) => {
    try {
      return connect("db", turn + 0.5);
    } catch (error) {
      return (error as Error).message.length;
    }
  };
});

export const CHECK_CASES: Case[] = [
  besideZod(
    "A zod object as the parameter, beside its `parse`",
    1.5,
    async () => {
      const f = (await variadic())
        .fn("greet")
        .param("user", await userSchema())
        .implement(({ user }) => user.age);
      return (turn) => f(userAt(turn));
    },
    async () => {
      const schema = await userSchema();
      return (turn) => schema.parse(userAt(turn)).age;
    },
  ),
  asynchronous("`.async()` with plain types", 1, false),
  asynchronous("`.async()` with a synchronous guard", 1.5, true),
  besideZod("A bad call, with its message read", 1.5, badCalls.variadic!, badCalls.zod!),
];
