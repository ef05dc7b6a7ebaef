// Arrow's columns of a million values, beside the same values in a Float64Array.

import * as core from "@variadic/core";
import { numericFunctions } from "../../../packages/core/test/functions.ts";
import type { Case, Contender, Suite } from "../harness/case.ts";
import { DATA, uniform, withGaps } from "./data.ts";
import { MILLION } from "./number-peers.ts";
import type { Loose } from "./peers.ts";

type Arrow = typeof import("apache-arrow");

interface Form {
  readonly values: () => Float64Array;
  readonly of: (values: Float64Array, arrow: Arrow) => unknown;
  readonly options?: { readonly by?: string; readonly skipMissing?: true };
  readonly atMost: number;
  /** The same column in Python, from the array `x`. */
  readonly python: string;
}

const doubles = () => uniform(MILLION);

/** DuckDB gives batches of so many rows. */
const BATCH_LENGTH = 2048;

function inBatches(values: Float64Array, { makeVector }: Arrow): unknown {
  const count = Math.ceil(values.length / BATCH_LENGTH);
  return makeVector(
    Array.from({ length: count }, (_, at) =>
      values.slice(at * BATCH_LENGTH, (at + 1) * BATCH_LENGTH),
    ),
  );
}

const FORMS: Record<string, Form> = {
  "a column": {
    values: doubles,
    of: (values, { makeVector }) => makeVector(values),
    atMost: 1.3,
    python: "x",
  },
  "a table by a field": {
    values: doubles,
    of: (x, { makeTable }) => makeTable({ id: new Int32Array(MILLION), x }),
    options: { by: "x" },
    atMost: 1.3,
    python: "x",
  },
  "a column in batches of 2,048": { values: doubles, of: inBatches, atMost: 1.3, python: "x" },
  "a column with 1% of nulls": {
    values: doubles,
    of(values, { vectorFromArray, Float64 }) {
      const gaps = withGaps(MILLION, 0.01);
      return vectorFromArray(
        Array.from(values, (value, at) => (Number.isNaN(gaps[at]) ? null : value)),
        new Float64(),
      );
    },
    options: { skipMissing: true },
    atMost: 2.5,
    python: "np.where(np.random.random(x.size) < 0.01, np.nan, x)",
  },
  "a column of Int64": {
    values: () => DATA.integers!(MILLION) as Float64Array,
    of: (values, { makeVector }) => makeVector(BigInt64Array.from(values, BigInt)),
    atMost: 2.5,
    python: "x.astype('int64')",
  },
};

/** The cases of one program share their input. */
const made = new Map<Form, unknown>();

function caseOf(name: string, label: string, form: Form): Case {
  const { options, isPair } = numericFunctions(core).find((each) => each.name === name)!;
  const calling =
    (input: () => Promise<unknown>, more: object = {}): Contender =>
    async () => {
      const f = ((await import("@variadic/wasm")) as Loose)[name];
      if (!made.has(form)) made.set(form, await input());
      const args = [...new Array(isPair ? 2 : 1).fill(made.get(form)), { ...options, ...more }];
      return () => f(...args);
    };
  return {
    name: `\`${name}\` of ${label}`,
    units: MILLION,
    contenders: {
      Arrow: calling(
        async () => form.of(form.values(), await import("apache-arrow")),
        form.options,
      ),
      Float64Array: calling(async () => form.values()),
    },
    targets: [{ ours: "Arrow", peer: "Float64Array", atMost: form.atMost }],
  };
}

function sumOf(label: string, form: Form): Case {
  const statements = {
    pandas: `import pandas; s = pandas.Series(${form.python}); s.sum()`,
    polars: `import polars; s = polars.Series(${form.python}, nan_to_null=True); s.sum()`,
    bottleneck: `import bottleneck; s = ${form.python}; bottleneck.nansum(s)`,
  };
  return { ...caseOf("sum", label, form), python: { statements, values: form.values } };
}

export const COLUMN_SUITES: Record<string, Suite> = {
  columns: {
    title: "Sums of Arrow columns, ns a value",
    isPublished: true,
    cases: Object.entries(FORMS).map(([label, form]) => sumOf(label, form)),
  },
  "column-grid": {
    title: "Arrow columns, beside a Float64Array",
    isPublished: true,
    isGrid: true,
    cases: Object.entries(FORMS).flatMap(([label, form]) =>
      numericFunctions(core)
        .filter(({ takes }) => takes("by") || !form.options?.by)
        .map(({ name }) => ({
          ...caseOf(name, label, form),
          effort: 0.1,
          program: label,
          column: label,
        })),
    ),
  },
};
