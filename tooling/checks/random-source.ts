import fc from "fast-check";

/** A type, and the source of values that fit it. */
const TYPES: Record<string, string[]> = {
  "t.string": ['"a"', "text", "generic"],
  "t.int": ["1"],
  't.literal("x", "y")': ['"x"'],
  "t.array(t.int)": ["[1]"],
  "t.funcOf<(n: number) => void>()": ["(n) => n.toFixed()"],
  "t.object": ["{ p0: 1 }", "new Date()"],
  "t.any": ["true"],
};
const STRAYS = ["undefined", "null", "{}", "loose", "either", "spread([1])", "...texts", '["a"]'];

/** Declares the values that the calls use. `generic` has to be a type parameter's. */
export const RANDOM_PRELUDE = `declare const text: string, texts: string[], either: string | number;
const loose = JSON.parse("1");`;

const pick = <Item>(items: readonly Item[]) => fc.constantFrom(...items);
const type = pick(Object.keys(TYPES));
const single = ["{}", "{}", "{ optional: true }", "{ optional: true }", '{ aliases: ["alias#"] }'];

const step = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.tuple(pick(["param"]), type, pick([...single, "{ positionalOnly: true }"])),
  },
  { weight: 3, arbitrary: fc.tuple(pick(["option"]), type, pick(single)) },
  {
    weight: 1,
    arbitrary: fc.tuple(pick(["rest"]), type, pick(["{}", "{ min: 1 }", "{ max: 2 }"])),
  },
  { weight: 1, arbitrary: fc.tuple(pick(["rest", "extras"]), type, pick(["{}"])) },
);
type Step = readonly [kind: string, type: string, settings: string];

/** Mostly a value that fits the step, so that about half of the calls compile. */
function valueFor(step: Step | undefined): fc.Arbitrary<string> {
  const any = pick([...STRAYS, ...Object.values(TYPES).flat()]);
  return step ? fc.oneof({ weight: 6, arbitrary: pick(TYPES[step[1]]!) }, any) : any;
}

function callOf(steps: readonly Step[]): fc.Arbitrary<string> {
  const positional = steps.filter(([kind]) => kind === "param" || kind === "rest");
  const values = fc.tuple(...[...positional, positional.at(-1)].map(valueFor));
  const fields = fc.tuple(
    ...steps.map((step, index) =>
      fc.option(
        valueFor(step).map((value) => `p${index}: ${value.replace("...", "")}`),
        { freq: 3 },
      ),
    ),
  );
  const ending = pick(["", "", "{ # }", "named({ # })", "named({ # })", "{ #, typo: 1 }"]);
  return fc
    .tuple(values, fc.nat(positional.length + 1), fields, ending, fc.nat(4))
    .map(([all, count, names, end, repeats]) => {
      const passed = repeats === 0 ? [] : positional.slice(0, count);
      const open = names.filter((name, index) => name && !passed.includes(steps[index]!));
      const last = end.replace("#", open.join(", ")).replace("{ ,", "{");
      return [...all.slice(0, count), last].filter(Boolean).join(", ");
    });
}

/** The source of a signature, and of the arguments of calls to it. */
export const randomSource = fc.array(step, { maxLength: 5 }).chain((steps) =>
  fc.record({
    signature: fc.constant(
      `fn("f")${steps
        .map(
          ([kind, type, settings], i) =>
            `.${kind}("p${i}", ${type}, ${settings.replace("#", `${i}`)})`,
        )
        .join("")}`,
    ),
    calls: fc.array(callOf(steps), { minLength: 10, maxLength: 10 }),
  }),
);
