import { inspect } from "node:util";
import { ArgumentError, configure } from "@variadic/core";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { build, problemsOf } from "../../../test/project.ts";
import { NAMES, PRELUDE, taggedPrograms } from "../../../test/random-programs.ts";

afterAll(() => configure({ onDeprecated: undefined }));

function contentOf(value) {
  if (Array.isArray(value)) return value.map(contentOf);
  if (value instanceof Error) return value.message;
  if (Object.prototype.toString.call(value) !== "[object Object]") return value;
  const keys = [...Object.keys(value), "a"].filter((key) => value[key] !== undefined);
  return Object.fromEntries(keys.map((key) => [key, contentOf(value[key])]));
}

/**
 * Where arguments move or a name may be a former one, a declaration makes new objects of options. They have the same
 * content if the call was drawn as a right one, and has no instance with methods.
 */
function outlineOf(got, { source, args, isRight }) {
  const values = got.slice(0, got.findLastIndex((each) => each !== undefined) + 1);
  const settings = { depth: 9, sorted: true, compact: true, breakLength: Infinity };
  if (isRight && !args.join().includes("Point")) return inspect(contentOf(values), settings);
  return source.includes("Retry")
    ? "any"
    : inspect(values.map((each) => (Object(each) === each ? "an object" : each)));
}

/** What each call gives or throws, and all the warnings. */
function outcomesOf(source, calls, standalone) {
  const lists = calls.map(({ args }) => `[${args}]`).join(",\n");
  const project = build(
    {
      "api.ts": source,
      "calls.ts": `import { ${NAMES} } from "./api.js"; export default [${lists}];`,
    },
    { standalone },
  );
  const warnings = new Set();
  configure({ onDeprecated: (warning) => warnings.add(JSON.stringify(warning)) });
  const { api } = project;
  const outcomes = project.load("calls.ts").default.map((args, index) => {
    try {
      return { got: outlineOf(api[calls[index].name](...args), calls[index]) };
    } catch (error) {
      if (!(error instanceof ArgumentError)) throw error;
      return { code: error.code, parameter: error.parameter, words: error.message.split("\n")[0] };
    }
  });
  return { project, outcomes, warnings };
}

/**
 * A declaration takes some calls that do not compile: options before their place where nothing is skipped by type,
 * and an `undefined` after the last argument.
 */
function isBeyondTypes({ skips, args }, { signatures: [{ parameters }] }) {
  const positional = parameters.filter(({ kind }) => kind === "param");
  if (skips) return args.at(-1) === "undefined";
  const takesOptions = parameters.some(({ kind }) => kind === "option");
  return takesOptions && args.length <= positional.length && /^(\{|Object)/.test(args.at(-1));
}

test("a standalone output agrees with the declarations, in what it gives, throws and warns of", () => {
  const counts = {};
  const property = fc.property(fc.noShrink(taggedPrograms), (all) => {
    const sourceOf = (functions) => PRELUDE + functions.map(({ source }) => source).join("\n");
    const refused = problemsOf(sourceOf(all), { standalone: true }).join();
    const functions = all.filter(({ name }) => !refused.includes(`${name} cannot tell`));
    const calls = functions.flatMap(({ calls, ...owner }) =>
      calls.map((call) => ({ ...owner, ...call })),
    );
    const [declared, standalone] = [false, true].map((each) =>
      outcomesOf(sourceOf(functions), calls, each),
    );
    expect.soft(standalone.project.errors()).toEqual([]);

    calls.forEach((call, index) => {
      const { name, source, args } = call;
      if (
        isBeyondTypes(
          call,
          declared.project.module.checked.find((each) => each.name === name).callable,
        )
      )
        return;
      const { code = "result" } = declared.outcomes[index];
      counts[code] = (counts[code] ?? 0) + 1;
      expect
        .soft(standalone.outcomes[index], `${source}\n${name}(${args.join(", ")})`)
        .toEqual(declared.outcomes[index]);
    });
    expect.soft(standalone.warnings).toEqual(declared.warnings);
  });
  fc.assert(property, { numRuns: Number(process.env.RUNS ?? 6) });
  for (const code of ["result", "type", "missing", "range", "unknown", "surplus", "no-match"])
    expect(counts[code], code).toBeGreaterThan(5);
});
