import { ArgumentError } from "@variadic/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { build } from "../test/project.ts";
import { NAMES, PRELUDE, programs } from "../test/random-programs.ts";

/** One call on each line, from the third. */
function callsFile(from, lines) {
  const calls = lines.map(
    ({ name, args }) => `(use: Use) => use(api).${name}(${args.join(", ")}),`,
  );
  return `import * as api from "${from}"; import { ${NAMES} } from "./api.js";
    type Use = (module: typeof api) => typeof api; export const calls = [\n${calls.join("\n")}\n];`;
}

/** Makes a call, and gives its arguments with what the function got, or with the error. */
function attempt(call) {
  const outcome = {};
  const spying = (module) =>
    new Proxy(
      {},
      {
        get:
          (_, name) =>
          (...args) => {
            outcome.args = args;
            outcome.got = module[name](...args);
          },
      },
    );
  try {
    call(spying);
  } catch (error) {
    outcome.error = error;
  }
  return outcome;
}

function outlineOf({ error, args, got }) {
  return { error: error?.message, got: got?.map((each, at) => Object.is(each, args[at])) };
}

test.each([
  ["declarations", false],
  ["a standalone output", true],
])(
  "with tsc as the oracle for %s, a call that compiles goes through, and a wrong primitive does not",
  (_, standalone) => {
    const counts = { compiled: 0, spoilt: 0 };
    const property = fc.property(fc.noShrink(programs), (functions) => {
      const project = build(PRELUDE + functions.map(({ source }) => source).join("\n"), {
        all: true,
        standalone,
      });
      const lines = functions.flatMap(({ calls, ...owner }) =>
        calls.flatMap(({ args, right }) => [
          ...(right ? [{ ...owner, args: right }] : []),
          { ...owner, args, isSpoilt: !!right },
        ]),
      );
      const errors = project.check({
        "plain.ts": callsFile("./api.js", lines),
        "checked.ts": callsFile("./api.generated.js", lines),
      });
      const compiles = (file, index) =>
        !errors.some(([name, line]) => name === file && line === index + 2);
      expect(errors.filter(([file]) => file === "api.generated.ts")).toEqual([]);

      const { calls } = project.load("checked.ts");
      const first = calls.map((call) => outlineOf(attempt(call)));
      // Enough for the replay, and for generated code.
      for (let turn = 0; turn < (standalone ? 1 : 300); turn++)
        calls.filter((_, at) => !first[at].error).forEach(attempt);
      expect(calls.map((call) => outlineOf(attempt(call)))).toEqual(first);
      lines.forEach(({ name, source, args, isSpoilt, isOverloaded }, index) => {
        const label = `${source}\n${name}(${args.join(", ")})`;
        const { error, got, args: given } = attempt(calls[index]);
        if (compiles("plain.ts", index)) {
          counts.compiled++;
          expect(compiles("checked.ts", index), label).toBe(true);
          // An instance may have keys beside the options.
          if (
            error instanceof ArgumentError &&
            /unknown "/.test(error.message) &&
            /new |\[/.test(args.join())
          )
            return;
          expect(error, label).toBeUndefined();
          expect(
            got.length === given.length && got.every((each, at) => Object.is(each, given[at])),
            label,
          ).toBe(true);
        } else if (isSpoilt && compiles("plain.ts", index - 1) && !isOverloaded) {
          const [{ parameters }] = project.module.checked.find((each) => each.name === name)
            .callable.signatures;
          if (parameters.some(({ gaps }) => gaps.length > 0)) return;
          counts.spoilt++;
          expect(error, label).toBeInstanceOf(ArgumentError);
        }
      });
    });
    fc.assert(property, { numRuns: Number(process.env.RUNS ?? 6) });
    expect(counts.compiled).toBeGreaterThan(1000);
    expect(counts.spoilt).toBeGreaterThan(100);
  },
);
