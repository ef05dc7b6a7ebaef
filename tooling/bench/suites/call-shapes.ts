import type { Case, Operation } from "../harness/case.ts";
import { HOSTS, oneZodCall, variadic } from "./call-peers.ts";

type Library = Awaited<ReturnType<typeof variadic>>;
type Shape = (library: Library) => Operation;

function request({ fn, t }: Library) {
  return fn("request")
    .param("url", t.string)
    .option("timeout", t.number, { default: 30 })
    .option("retries", t.int, { default: 0 })
    .implement(({ url, timeout, retries }) => url.length + timeout + retries);
}

const hostAt = (turn: number) => HOSTS[turn & 3]!;

export const withNamed: Shape = (library) => {
  const [f, { named }] = [request(library), library];
  return (turn) => f(hostAt(turn), named({ timeout: turn & 1023, retries: 2 }));
};

const OTHERS: Record<string, Shape> = {
  "`builder`, with two settings": (library) => {
    const [f, { builder }] = [request(library), library];
    return (turn) =>
      builder(f)
        .url(hostAt(turn))
        .timeout(turn & 1023)
        .build();
  },
  "Adjacent rests": ({ fn, t }) => {
    const f = fn("tag")
      .rest("words", t.string)
      .rest("ids", t.int)
      .implement(({ words, ids }) => words.length + ids[0]!);
    return (turn) => f(hostAt(turn), "b", turn & 1023, 2);
  },
  "`partial`": (library) => {
    const f = library.partial(request(library), { retries: 2, timeout: 1 });
    return (turn) => f(hostAt(turn));
  },
  "`bind`": (library) => {
    const [f, { bind }] = [request(library), library];
    return (turn) => bind(f, [hostAt(turn), { timeout: turn & 1023 }]).timeout;
  },
};

export const SHAPE_CASES: Case[] = Object.entries(OTHERS).map(([name, shape]) => ({
  name,
  units: 1,
  contenders: { variadic: async () => shape(await variadic()), zod: oneZodCall },
  targets: [{ ours: "variadic", peer: "zod", atMost: 1 }],
}));
