import type { Case, Operation } from "../harness/case.ts";
import { NO_CODE_GENERATION, variadic } from "./call-peers.ts";

type Log = (title: string, ...ids: never[]) => number;

function checkIds(title: string, ids: number[]): number {
  if (typeof title !== "string") throw new TypeError("title must be a string");
  for (let index = 0; index < ids.length; index++)
    if (!Number.isSafeInteger(ids[index])) throw new TypeError("ids must be integers");
  return title.length + (ids[ids.length >> 1] ?? 0);
}

async function signature() {
  const { fn, t } = await variadic();
  return fn("log").param("title", t.string).rest("ids", t.int);
}

const idsOf = (length: number) => Array.from({ length }, (_, index) => index + 1) as never[];

function compare(
  name: string,
  atMost: number,
  use: (log: Log) => Operation,
  byHand: unknown = (title: string, ...ids: number[]) => checkIds(title, ids),
): Case {
  return {
    name,
    units: 1,
    contenders: {
      variadic: async () =>
        use(
          (await signature()).implement(
            ({ title, ids }) => title.length + (ids[ids.length >> 1] ?? 0),
          ),
        ),
      wrap: async () =>
        use(
          (await signature()).wrap((title, ...ids) => title.length + (ids[ids.length >> 1] ?? 0)),
        ),
      "by hand": async () => use(byHand as Log),
    },
    targets: [{ ours: "variadic", peer: "by hand", atMost }],
  };
}

function withLengths(lengths: number[]): (log: Log) => Operation {
  return (log) => {
    const lists = lengths.map(idsOf);
    return (turn) => log("ids", ...lists[turn % lists.length]!);
  };
}

const upTo = (last: number) => Array.from({ length: last + 1 }, (_, length) => length);

export const REST_CASES: Case[] = [
  compare("A rest of 30", 2.5, withLengths([30])),
  compare("A rest of 1,000", 2.5, withLengths([1000])),
  compare("Rests of 0 to 20, in turn", 2.5, withLengths(upTo(20))),
  compare("Rests of 0 to 99, in turn", 2.5, withLengths(upTo(99))),
  compare(
    "An array of 100 as the rest",
    3,
    (log) => {
      const ids = idsOf(100) as never;
      return () => log("ids", ids);
    },
    checkIds,
  ),
  {
    ...compare("No code generation: a rest of 3", 6, (log) => (turn) => {
      const id = (turn & 1023) as never;
      return log("ids", id, id, id);
    }),
    nodeFlags: NO_CODE_GENERATION,
  },
];
