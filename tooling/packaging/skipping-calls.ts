// A program of random calls to signatures with `skipByType`. The run time says which are to compile.

import { explain, fn, shape, t } from "@variadic/core";
import fc from "fast-check";

/** Types of which the compiler knows what they accept, each with a value. `#` is the parameter's name. */
const TYPES = [
  ["t.string", '"a"'],
  ["t.number", "1"],
  ["t.boolean", "true"],
  ["t.literal(null)", "null"],
  ["t.union(t.string, t.number)", "2"],
  ["t.array(t.string)", '["a"]'],
  ['shape(fn("s").option("#", t.string, { optional: true }))', '{ #: "a" }'],
  ['t.funcOf<(name: "#") => void>()', "callback"],
] as const;

/** A step's source, and that of the arguments that it takes. */
type Step = readonly [source: string, ...values: string[]];

const ENDINGS: Step[] = [
  [""],
  ['.option("quiet", t.boolean, { default: false })', "{ quiet: true }"],
  ['.rest("last", t.bigint)', "1n", "2n"],
];

const param: fc.Arbitrary<Step> = fc
  .tuple(fc.constantFrom(...TYPES), fc.nat(3))
  .map(([[type, value], isOptional]) => [
    `.param("#", ${type}${isOptional ? ", { optional: true }" : ""})`,
    value,
  ]);

/** Some of the values in their order, and at times a stray one, so that about half of the calls bind. */
function callOf(values: string[]): fc.Arbitrary<string[]> {
  const some = fc.subarray(values, { minLength: values.length >> 1 });
  const stray = fc.constantFrom(...values, "undefined", "undefined", "null", "callback");
  const changed = fc.tuple(some, fc.nat(values.length), stray);
  return fc.oneof(
    some,
    changed
      .map(([args, index, value]) => args.toSpliced(index, 0, value))
      // The compiler refuses a surplus `undefined` before the options, which the run time ignores.
      .filter((args) => !args.join().includes("undefined,{ quiet")),
  );
}

const sample = fc
  .tuple(fc.array(param, { minLength: 1, maxLength: 6 }), fc.constantFrom(...ENDINGS))
  .chain(([params, ending]) => {
    const steps = [...params, ending].map((step, index) =>
      step.map((text) => text.replaceAll("#", `p${index}`)),
    );
    const values = steps.flatMap((step) => step.slice(1));
    return fc.record({
      signature: fc.constant(`fn("f").skipByType()${steps.map(([source]) => source).join("")}`),
      calls: fc.array(callOf(values), { minLength: 12, maxLength: 12 }),
    });
  });

function evaluate(source: string) {
  const script = source.replace(/<\(name.*?void>/g, "").replaceAll("callback", "() => {}");
  return new Function("fn", "shape", "t", `return ${script}`)(fn, shape, t);
}

/** A callback has to be typed by the parameter that it lands on, and a call that throws has to be an error. */
function checkedCall(name: string, signature: string, texts: readonly string[]): string {
  const f = evaluate(signature).implement(Object.entries);
  const args: unknown[] = evaluate(`[${texts.join(", ")}]`);
  if (!explain(f, args).ok)
    return `// @ts-expect-error\n${name}(${texts.join(", ").replaceAll("callback", "() => {}")});`;
  const got: [string, unknown][] = f(...args);
  const typed = texts.map((text, index) => {
    const [parameter] = got.find(([, value]) => value === args[index]) ?? [];
    return text.replace("callback", `(name) => name satisfies "${parameter}"`);
  });
  return `${name}(${typed.join(", ")});`;
}

export function skippingProgram(signatures: number): string {
  const lines = fc
    .sample(sample, signatures)
    .flatMap(({ signature, calls }, index) => [
      `const f${index} = ${signature}.${index % 2 ? "implement" : "wrap"}(() => 0);`,
      ...calls.map((texts) => checkedCall(`f${index}`, signature, texts)),
    ]);
  return ['import { fn, shape, t } from "@variadic/core";', ...lines].join("\n");
}
