// What runs for every request: `validate`, and `fromStrings`. zod gets a schema that does the same.

import type { z as Zod } from "zod";
import type { Case, Suite } from "../harness/case.ts";
import { HOSTS, variadic } from "./call-peers.ts";

// biome-ignore lint/suspicious/noExplicitAny: the signatures are built at run time.
type Loose = any;
type Library = Awaited<ReturnType<typeof variadic>>;
type Fields = Record<string, unknown>;

/** A required string, and then numbers and booleans in turn, with defaults. */
function fieldsOf(count: number) {
  return Array.from({ length: count - 1 }, (_, index) => ({
    name: `field${String.fromCharCode(65 + index)}`,
    value: index % 2 ? true : 8000 + index,
  }));
}

function signatureOf({ fn, t }: Library, count: number): Loose {
  return fieldsOf(count).reduce(
    (signature: Loose, { name, value }) =>
      signature.option(name, value === true ? t.boolean : t.int, { default: value }),
    fn("connect").option("host", t.string),
  );
}

function zodFields(z: typeof Zod, count: number, isCoercing = false): Loose {
  const [flag, int] = isCoercing
    ? [z.stringbool(), z.coerce.number().int()]
    : [z.boolean(), z.int()];
  const others = fieldsOf(count).map(({ name, value }) => [
    name,
    typeof value === "boolean" ? flag.default(value) : int.default(value),
  ]);
  return { host: z.string(), ...Object.fromEntries(others) };
}

/** Four inputs, which give every field but the last. */
function inputsOf(count: number, write: (value: unknown) => unknown = (value) => value): Fields[] {
  const given = fieldsOf(count - 1).map(({ name, value }) => [name, write(value)]);
  return HOSTS.map((host) => JSON.parse(JSON.stringify({ host, ...Object.fromEntries(given) })));
}

const body = ({ host }: { host: string }) => host.length;

interface Subject {
  readonly ours: (library: Library) => Loose;
  readonly zod: (z: typeof Zod) => Loose;
  readonly inputs: () => Fields[];
}

const flat = (count: number): Subject => ({
  ours: (library) => signatureOf(library, count),
  zod: (z) => z.strictObject(zodFields(z, count)),
  inputs: () => inputsOf(count),
});

const SUBJECTS: Record<string, Subject> = {
  "three fields": flat(3),
  "twenty fields": flat(20),
  "nested shapes": {
    ours: (library) => {
      const inner = library.shape(signatureOf(library, 3));
      return signatureOf(library, 1)
        .option("proxy", inner)
        .option("replicas", library.t.array(inner));
    },
    zod: (z) => {
      const inner = z.strictObject(zodFields(z, 3));
      return z.strictObject({ host: z.string(), proxy: inner, replicas: z.array(inner) });
    },
    inputs: () =>
      inputsOf(3).map((each) => ({ host: each.host, proxy: each, replicas: [each, each] })),
  },
};

function validating(name: string, { ours, zod, inputs }: Subject, calls: boolean): Case {
  return {
    name: `\`validate\`${calls ? " and the call" : ""}: ${name}`,
    units: 1,
    contenders: {
      async variadic() {
        const [library, all] = [await variadic(), inputs()];
        const f = ours(library).implement(body);
        const { validate }: Loose = library.toStandardSchema(f)["~standard"];
        const check = (turn: number) => validate(all[turn & 3]).value;
        return calls ? (turn) => f(library.named(check(turn))) : (turn) => check(turn).host;
      },
      async zod() {
        const [{ validate }, all] = [zod((await import("zod")).z)["~standard"], inputs()];
        const check = (turn: number) => validate(all[turn & 3]).value;
        return calls ? (turn) => body(check(turn)) : (turn) => check(turn).host;
      },
    },
    targets: [{ ours: "variadic", peer: "zod", atMost: calls ? 2 : 1.5 }],
  };
}

interface Texts {
  readonly count: number;
  readonly source?: (record: Record<string, string>) => object;
  /** What zod needs to get a record of it. */
  readonly toRecord?: (source: Loose) => object;
  readonly settings?: { unknown: "ignore" };
}

const OTHER_KEYS = Array.from({ length: 100 }, (_, index) => [`OTHER_VARIABLE_${index}`, "x"]);

const TEXTS: Record<string, Texts> = {
  "three fields": { count: 3 },
  "twenty fields": { count: 20 },
  "`URLSearchParams`": {
    count: 3,
    source: (record) => new URLSearchParams(record),
    toRecord: Object.fromEntries,
  },
  "among a hundred other keys": {
    count: 3,
    source: (record) => ({ ...Object.fromEntries(OTHER_KEYS), ...record }),
    settings: { unknown: "ignore" },
  },
};

function parsing(
  name: string,
  { count, source = Object, toRecord = Object, settings }: Texts,
): Case {
  const inputs = () => inputsOf(count, String).map((record) => source(record as never));
  return {
    name: `\`fromStrings\` and the call: ${name}`,
    units: 1,
    contenders: {
      async variadic() {
        const [library, all] = [await variadic(), inputs()];
        const f = signatureOf(library, count).implement(body);
        return (turn) => f(library.fromStrings(f, all[turn & 3]!, settings));
      },
      async zod() {
        const [{ z }, all] = [await import("zod"), inputs()];
        const schema: Loose = (settings ? z.object : z.strictObject)(zodFields(z, count, true));
        return (turn) => body(schema.parse(toRecord(all[turn & 3])));
      },
    },
    targets: [{ ours: "variadic", peer: "zod", atMost: 3 }],
  };
}

export const BOUNDARY_SUITE: Suite = {
  title: "Boundaries, ns a request",
  cases: [
    ...Object.entries(SUBJECTS).flatMap(([name, subject]) =>
      [false, true].map((calls) => validating(name, subject, calls)),
    ),
    ...Object.entries(TEXTS).map(([name, texts]) => parsing(name, texts)),
  ],
};
