// A library of forty functions like the README's `url`, each called in four ways. Every contender checks each
// argument, and refuses an unknown option.

import type { Case, Contender, Program, Suite, Target, Timing } from "../harness/case.ts";
import { NO_CODE_GENERATION } from "./call-peers.ts";

const IDS = Array.from({ length: 40 }, (_, id) => id);

/**
 * It does next to nothing, so that the checks are what is timed. Each function has an option of its own, so that no
 * code that they share meets just one kind of object.
 */
const bodyOf = (id: number) => `return host.length + port + (tls${id} ? ${id} : 1);`;

const plain = (mark: string) => (id: number) =>
  `/** @variadic ${mark} */
  export function url${id}(host: string, /** @integer */ port = 80, { tls${id} = false } = {}) { ${bodyOf(id)} }`;

/** The peers leave it to the author to shift the arguments. */
const shifting = (id: number, checks: string) =>
  `export function url${id}(host: string, port?: any, options?: any) {
    if (arguments.length > 3) throw new TypeError("url${id}: too many arguments");
    if (typeof port === "object" && options === undefined) {
      options = port;
      port = undefined;
    }
    ${checks}
    const tls${id} = options?.tls${id} ?? false;
    port ??= 80;
    ${bodyOf(id)}
  }`;

const byHand = (id: number) =>
  shifting(
    id,
    `if (typeof host !== "string") throw new TypeError("url${id}: host must be a string");
    if (port !== undefined && !Number.isSafeInteger(port)) throw new TypeError("url${id}: port must be an integer");
    if (options !== undefined) {
      if (typeof options !== "object" || options === null || Array.isArray(options)) throw new TypeError("url${id}: options must be an object");
      for (const key in options) if (key !== "tls${id}") throw new TypeError("url${id}: unknown option " + key);
      if (options.tls${id} !== undefined && typeof options.tls${id} !== "boolean") throw new TypeError("url${id}: tls${id} must be a boolean");
    }`,
  );

const withZod = (finish: string) => (id: number) =>
  `const schema${id} = /* @__PURE__ */ (() => ${finish}(z.tuple([z.string(), z.int().optional(), z.strictObject({ tls${id}: z.boolean().optional() }).optional()])))();
  ${shifting(id, `schema${id}.parse([host, port, options]);`)}`;

const withValibot = (id: number) =>
  `const schema${id} = /* @__PURE__ */ (() => v.tuple([v.string(), v.optional(v.pipe(v.number(), v.safeInteger())), v.optional(v.strictObject({ tls${id}: v.optional(v.boolean()) }))]))();
  ${shifting(id, `v.parse(schema${id}, [host, port, options]);`)}`;

const withArktype = (id: number) =>
  `const schema${id} = /* @__PURE__ */ (() => type(["string", "number.integer | undefined", type({ "tls${id}?": "boolean", "+": "reject" }).or("undefined")]))();
  ${shifting(id, `schema${id}.assert([host, port, options]);`)}`;

const withTypia = (id: number) =>
  `const check${id} = /* @__PURE__ */ (() => typia.createAssertEquals<[string, (number & tags.Type<"int32">) | undefined, { tls${id}?: boolean } | undefined]>())();
  ${shifting(id, `check${id}([host, port, options]);`)}`;

const LIBRARIES: Record<
  string,
  [prelude: string, source: (id: number) => string, generator?: Program["generator"]]
> = {
  Standalone: ["", plain("skipByType"), "variadic --standalone"],
  Declared: ["", plain(""), "variadic"],
  "By hand": ["", byHand],
  zod: ['import * as z from "zod";', withZod("")],
  "`z.compile`": ['import * as z from "zod";', withZod("z.compile")],
  arktype: ['import { type } from "arktype";', withArktype],
  valibot: ['import * as v from "valibot";', withValibot],
  typia: ['import typia, { type tags } from "typia";', withTypia, "typia"],
};

const fileOf = (label: string, part: "all" | "one") => `${label.replace(/\W/g, "")}-${part}`;
const urlOf = (name: string) => new URL(`programs/${name}.mjs`, import.meta.url);

type Url = (...args: unknown[]) => number;

const HOSTS = ["db", "cache", "mail"];
const OPTIONS = IDS.map((id) => ({ [`tls${id}`]: id % 2 === 0 }));

async function load(label: string): Promise<Url[]> {
  const module = await import(urlOf(fileOf(label, "all")).href);
  return IDS.map((id) => module[`url${id}`]);
}

/** The four calls of one function. */
function callsOf(functions: readonly Url[], turn: number): number {
  const id = turn % IDS.length;
  const url = functions[id]!;
  const host = HOSTS[turn % HOSTS.length];
  const options = OPTIONS[id];
  return url(host) + url(host, 8080) + url(host, options) + url(host, 443, options);
}

function proveChecks(url: Url): void {
  const wrong = [[1], ["a", 0.5], ["a", { other: true }], ["a", 1, { tls0: 1 }], ["a", 1, true]];
  const isRefused = (args: unknown[]) => {
    try {
      return !url(...args);
    } catch {
      return true;
    }
  };
  if (!wrong.every(isRefused) || url("a", { tls0: true }) !== 81)
    throw new Error("A contender does not check as the others do");
}

const warm =
  (label: string): Contender =>
  async () => {
    const functions = await load(label);
    proveChecks(functions[0]!);
    return (turn) => callsOf(functions, turn);
  };

const loading =
  (rounds: number) =>
  (label: string): Contender =>
  async () =>
  async () => {
    const functions = await load(label);
    let total = 0;
    for (let turn = 0; turn < rounds * IDS.length; turn++) total += callsOf(functions, turn);
    return total;
  };

const size =
  (part: "all" | "one") =>
  (label: string): Contender =>
  async () => {
    const [{ readFileSync }, { gzipSync }] = await Promise.all([
      import("node:fs"),
      import("node:zlib"),
    ]);
    return () => gzipSync(readFileSync(urlOf(fileOf(label, part))), { level: 9 }).length;
  };

function row(
  name: string,
  contender: (label: string) => Contender,
  timing: Timing,
  targets: Target[],
  more: Partial<Case>,
): Case {
  const each = <Value>(value: (label: string) => Value) =>
    Object.fromEntries(Object.keys(LIBRARIES).map((label) => [label, value(label)]));
  return {
    name,
    units: 1,
    contenders: each(contender),
    timings: each(() => timing),
    targets,
    ...more,
  };
}

const standalone = (atMost: number, peer: Target["peer"] = "By hand"): Target => ({
  ours: "Standalone",
  peer,
  atMost,
});
const declared = (
  atMost: number,
  peer: Target["peer"] = ["zod", "`z.compile`", "arktype", "valibot"],
): Target => ({ ours: "Declared", peer, atMost });
const ONCE = { units: 1e6, isAsync: true };

export const LIBRARY_SUITE: Suite = {
  title: "A library of forty functions",
  isPublished: true,
  programs: Object.entries(LIBRARIES).map(([label, [prelude, source, generator]]) => ({
    source: [prelude, ...IDS.map(source)].join("\n"),
    generator,
    bundles: { [fileOf(label, "all")]: "*", [fileOf(label, "one")]: "{ url0 }" },
  })),
  cases: [
    row(
      "A warm call, ns",
      warm,
      "warm",
      [standalone(1.3), declared(1.7, "By hand"), declared(0.5)],
      { units: 4 },
    ),
    row("The same with no code generation", warm, "warm", [standalone(1.3), declared(1)], {
      units: 4,
      nodeFlags: NO_CODE_GENERATION,
    }),
    row("Loading and the first calls, ms", loading(1), "first", [standalone(1.5)], ONCE),
    row("Loading and 4,000 calls of each, ms", loading(1000), "first", [declared(0.8)], ONCE),
    row("One function in a bundle, kB gzipped", size("one"), "none", [standalone(1.5, [])], {
      units: 1000,
    }),
    row("All forty", size("all"), "none", [standalone(4, [])], { units: 1000 }),
  ],
};
