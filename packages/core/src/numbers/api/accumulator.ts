import { t } from "../../types/t.ts";
import { peek } from "../../values/objects.ts";
import {
  mergeTotals,
  noTotals,
  readTotals,
  type Summary,
  summarize,
  type Totals,
} from "../algorithms/moments/digest.ts";
import { type AccumulatorState, readState, writeState } from "../algorithms/moments/state.ts";
import {
  emptyFault,
  forOneNumber,
  implementNumeric,
  inputFor,
  signatureNamed,
  takingValues,
  toInput,
  type ValuesArgs,
  withBy,
  withDefault,
  withSkipMissing,
} from "../declare/define.ts";
import type {
  ArgsBy,
  CommonOptions,
  Last,
  MaybeMissing,
  NumericArgs,
  Skipping,
  Values,
} from "../declare/type-level.ts";

type AddOptions = Pick<CommonOptions<never>, "skipMissing">;

/** A running summary in constant memory. A call that fails leaves it as it was. */
export interface Accumulator {
  /** Adds values in any form that `sum` takes. */
  add(...values: Values[]): Accumulator;
  // Overloads, and not one generic signature, so that each package's accumulator has the other's type.
  add(
    ...args: [...values: Values<MaybeMissing>[], options: Skipping & { readonly by?: undefined }]
  ): Accumulator;
  add<Item>(...args: ArgsBy<Item, AddOptions>): Accumulator;
  add(...args: NumericArgs<AddOptions>): Accumulator;
  /** Adds all that another accumulator, or its saved state, has seen. The other does not change. */
  merge(other: Accumulator | AccumulatorState): Accumulator;
  summary<Default = never>(
    options?: Last<Pick<CommonOptions<Default>, "default">>,
  ): Summary | NoInfer<Default>;
  /** The state to store or send. `accumulator` and `merge` take it, in this and later releases. */
  toJSON(): AccumulatorState;
}

/** Single numbers wait until there are this many, as measuring a block has a fixed cost. */
const MAX_WAITING = 256;

class Running {
  private readonly waiting: number[] = [];

  constructor(private totals: Totals) {}

  include(totals: Totals): this {
    this.totals = mergeTotals(this.totals, totals);
    return this;
  }

  enqueue(value: number): this {
    if (this.waiting.push(value) === MAX_WAITING) this.settle();
    return this;
  }

  settle(): Totals {
    if (this.waiting.length > 0) this.include(readTotals(toInput([this.waiting.splice(0)], false)));
    return this.totals;
  }

  toJSON(): AccumulatorState {
    return writeState(this.settle());
  }
}

/** Through its JSON, so that an accumulator from another copy of the library serves too. */
function totalsOf(other: unknown, name: string): Totals {
  const isAccumulator = typeof peek(other, "toJSON") === "function";
  return readState(isAccumulator ? (other as Accumulator).toJSON() : other, name);
}

function declareAccumulator(): (state?: AccumulatorState | Accumulator) => Accumulator {
  const methods = {
    add: implementNumeric(
      withBy(withSkipMissing(takingValues("add"))),
      function (this: Running, args: ValuesArgs) {
        return this.include(readTotals(inputFor(args)));
      },
      forOneNumber((value, self: Running) => self.enqueue(value)),
    ),
    merge: implementNumeric(
      signatureNamed("merge").param("other", t.any),
      function (this: Running, { other }: { other: unknown }) {
        return this.include(totalsOf(other, "other"));
      },
    ),
    summary: implementNumeric(withDefault(signatureNamed("summary")), function (this: Running) {
      return summarize(this.settle()) ?? emptyFault(undefined);
    }),
  };
  Object.assign(Running.prototype, methods);
  return implementNumeric(
    signatureNamed("accumulator").param("state", t.any, { optional: true }),
    ({ state }: { state: unknown }) =>
      new Running(state === undefined ? noTotals() : totalsOf(state, "state")),
  );
}

/**
 * A summary for data that arrives in parts, from streams or workers. `state` resumes a saved one.
 *
 * @example
 * accumulator().add(firstPart).merge(stateFromWorker).summary();
 */
export const accumulator: (state?: AccumulatorState | Accumulator) => Accumulator =
  /* @__PURE__ */ declareAccumulator();
