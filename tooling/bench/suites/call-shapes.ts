import type { Case, Operation } from "../harness/case.ts";
import { HOSTS, handOptions, oneZodCall, variadic } from "./call-peers.ts";

type Library = Awaited<ReturnType<typeof variadic>>;
type Shape = (library: Library) => Operation;

function request({ fn, t }: Library) {
  return fn("request")
    .param("url", t.string)
    .option("timeout", t.number, { default: 30 })
    .option("retries", t.int, { default: 0 })
    .implement(({ url, timeout, retries }) => url.length + timeout + retries);
}

function requestSet(library: Library) {
  const { fn, overload, t } = library;
  const byId = fn("request").param("id", t.int).option("timeout", t.number, { default: 30 });
  return overload(
    request(library),
    byId.implement(({ id, timeout }) => id + timeout),
  );
}

const hostAt = (turn: number) => HOSTS[turn & 3]!;

export const withNamed: Shape = (library) => {
  const [f, { named }] = [request(library), library];
  return (turn) => f(hostAt(turn), named({ timeout: turn & 1023, retries: 2 }));
};

/** Each has the most that it may cost, beside options that are checked by hand. */
const LIKE_OPTIONS: Record<string, [atMost: number, Shape]> = {
  "An options object": [
    3,
    (library) => {
      const f = request(library);
      return (turn) => f(hostAt(turn), { timeout: turn & 1023, retries: 2 });
    },
  ],
  "`named`": [3, withNamed],
  "Overloads with options": [
    4,
    (library) => {
      const f = requestSet(library);
      return (turn) => f(hostAt(turn), { timeout: turn & 1023, retries: 2 });
    },
  ],
  "Overloads with `named`": [
    4,
    (library) => {
      const [f, { named }] = [requestSet(library), library];
      return (turn) => f(hostAt(turn), named({ timeout: turn & 1023, retries: 2 }));
    },
  ],
  "A rest of groups": [
    4,
    ({ fn, t }) => {
      const f = fn("mapOf")
        .rest("pairs", t.group(t.string, t.int))
        .implement(({ pairs }) => pairs.length + pairs[1]![1]);
      return (turn) => f(hostAt(turn), 1, "b", turn & 1023);
    },
  ],
  Extras: [
    4,
    ({ fn, t }) => {
      const f = fn("get")
        .param("url", t.string)
        .extras("query", t.int)
        .implement(({ url, query }) => url.length + query.page!);
      return (turn) => f(hostAt(turn), { page: turn & 1023, size: 2 });
    },
  ],
};

function log({ fn, t }: Library) {
  return fn("log")
    .param("title", t.string)
    .rest("ids", t.int)
    .implement(({ title, ids }) => title.length + ids.length);
}

const IDS = [1, 2, 3];

const OTHERS: Record<string, Shape> = {
  "`builder`, with two settings": (library) => {
    const [f, { builder }] = [request(library), library];
    return (turn) =>
      builder(f)
        .url(hostAt(turn))
        .timeout(turn & 1023)
        .build();
  },
  "`spread` of three values": (library) => {
    const [f, { spread }] = [log(library), library];
    return (turn) => f(hostAt(turn), spread(IDS));
  },
  "An array for a rest": (library) => {
    const f = log(library);
    return (turn) => f(hostAt(turn), IDS);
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

export const SHAPE_CASES: Case[] = [
  ...Object.entries(LIKE_OPTIONS).map(([name, [atMost, shape]]) => ({
    name,
    units: 1,
    contenders: { variadic: async () => shape(await variadic()), "by hand": handOptions },
    targets: [{ ours: "variadic", peer: "by hand", atMost }],
  })),
  ...Object.entries(OTHERS).map(([name, shape]) => ({
    name,
    units: 1,
    contenders: { variadic: async () => shape(await variadic()), zod: oneZodCall },
    targets: [{ ours: "variadic", peer: "zod", atMost: 1 }],
  })),
];
