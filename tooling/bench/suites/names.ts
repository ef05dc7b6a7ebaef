// Objects of names, as requests and tool calls bring them: parsed JSON, for twenty signatures in turn.

import type { Case, Contender, Operation, Suite, Target } from "../harness/case.ts";
import { variadic } from "./call-peers.ts";
import { compile, createKeyPicker, FUNCTION_COUNT, type Loose, PEERS } from "./peers.ts";

type Library = Awaited<ReturnType<typeof variadic>>;

/** Some whole numbers, by name. */
interface Options {
  readonly count: number;
  /** They are required, and come in one order. Otherwise each has a default, and any come in any order. */
  readonly areFixed?: boolean;
  readonly areStrings?: boolean;
}

/** Gives each function the objects that are its own. */
function inTurn(
  { count, areFixed, areStrings }: Options,
  make: (keys: string[]) => (input: unknown) => unknown,
): Operation {
  const pickKeys = createKeyPicker();
  const inputCount = count > 100 ? 16 : 256;
  const subjects = Array.from({ length: FUNCTION_COUNT }, (_, id) => {
    const keys = Array.from({ length: count }, (_, index) => `key${id}x${index}`);
    const inputs = Array.from({ length: inputCount }, (_, value) => {
      const entries = (areFixed ? keys : pickKeys(keys)).map((key) => [
        key,
        areStrings ? `${value}` : value,
      ]);
      return JSON.parse(JSON.stringify(Object.fromEntries(entries)));
    });
    return { f: make(keys), inputs };
  });
  return (turn) => {
    const { f, inputs } = subjects[turn % FUNCTION_COUNT]!;
    return f(inputs[Math.floor(turn / FUNCTION_COUNT) % inputCount]);
  };
}

/** How Variadic takes an object, given its signature and a body. */
type Way = (signature: Loose, body: Loose, library: Library) => (input: unknown) => unknown;

const bodyFor = (keys: readonly string[]) => compile({}, `return (all) => all.${keys[0]};`);

const WAYS = {
  options: (signature, body) => signature.implement(body),
  named: (signature, body, { named }) =>
    compile({ f: signature.implement(body), named }, "return (input) => f(named(input));"),
  shape: (signature, body, { fn, shape }) =>
    fn("f").param("all", shape(signature)).wrap(body) as Loose,
  validate: (signature, _, { toStandardSchema }) =>
    toStandardSchema(signature)["~standard"].validate,
  strings: (signature, body, { fromStrings }) =>
    compile(
      { f: signature.implement(body), fromStrings },
      "return (input) => f(fromStrings(f, input));",
    ),
} satisfies Record<string, Way>;

function ours(options: Options, way: Way): Contender {
  return async () => {
    const library = await variadic();
    const { fn, t } = library;
    const settings = options.areFixed ? {} : { default: 0 };
    return inTurn(options, (keys) =>
      way(
        keys.reduce((each: Loose, key) => each.option(key, t.int, settings), fn("f")),
        bodyFor(keys),
        library,
      ),
    );
  };
}

function theirs(options: Options, validates: boolean, label: string): Contender {
  return async () => {
    const peer = await PEERS[label]!();
    const type = () => peer.type(options.areStrings ? "digits" : "int");
    // As ours does, `validate` leaves the defaults to the call.
    const more = options.areFixed ? [] : [validates ? undefined : options.areStrings ? "0" : 0];
    return inTurn(options, (keys) => {
      const schema = peer.finish(peer.object(keys.map((key) => [key, type(), ...more] as never)));
      if (validates) return schema["~standard"].validate;
      return compile(
        { schema, library: peer.library, body: bodyFor(keys) },
        `return (input) => body(${peer.parse});`,
      );
    });
  };
}

/** One loop over the keys into variables, then the tests, and then one object. */
function byHand(options: Options, validates: boolean): Contender {
  const sourceFor = (keys: string[]) => {
    const record = `{ ${keys.join(", ")} }`;
    return `return (input) => {
      if (typeof input !== "object" || input === null) throw new TypeError("no object");
      let ${keys.map((key) => (options.areFixed ? key : `${key} = 0`))};
      for (const key in input) {
        if (!Object.prototype.hasOwnProperty.call(input, key)) continue;
        const value = ${options.areStrings ? "Number(input[key])" : "input[key]"};
        switch (key) { ${keys.map((key) => `case "${key}": ${key} = value; break;`).join(" ")} default: throw new TypeError(key); }
      }
      ${keys.map((key) => `if (!Number.isSafeInteger(${key})) throw new TypeError("${key}");`).join(" ")}
      return ${validates ? `{ value: ${record} }` : `body(${record})`};
    };`;
  };
  return async () => inTurn(options, (keys) => compile({ body: bodyFor(keys) }, sourceFor(keys)));
}

function row(name: string, options: Options, way: keyof typeof WAYS, atMost: number): Case {
  const validates = way === "validate";
  const peer = Object.keys(PEERS);
  const targets: Target[] = [{ ours: "Variadic", peer, atMost }];
  const contenders = {
    Variadic: ours(options, WAYS[way]),
    "By hand": byHand(options, validates),
    ...Object.fromEntries(peer.map((label) => [label, theirs(options, validates, label)])),
  };
  return { name, units: 1, contenders, targets };
}

export const NAMES_SUITE: Suite = {
  title: "Objects of names, ns an object",
  isPublished: true,
  cases: [
    row("Any of eight options, in a call", { count: 8 }, "options", 0.3),
    row("The same by `named`", { count: 8 }, "named", 0.3),
    row("The same as a shape", { count: 8 }, "shape", 0.3),
    row("The same in `validate`", { count: 8 }, "validate", 0.3),
    row("The same by `fromStrings`", { count: 8, areStrings: true }, "strings", 1),
    row("Any of 3 options, in a call", { count: 3 }, "options", 1),
    row("Any of 300", { count: 300 }, "options", 1),
    row("`validate` of three required fields", { count: 3, areFixed: true }, "validate", 2),
  ],
};
