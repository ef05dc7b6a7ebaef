import { ANY } from "../../types/primitives.ts";
import { peek } from "../../values/objects.ts";
import {
  type Digest,
  emptyDigest,
  mergeDigests,
  readDigest,
  type Summary,
  summarize,
} from "../algorithms/moments/digest.ts";
import { type AccumulatorState, readState, writeState } from "../algorithms/moments/state.ts";
import { define } from "../declare/define.ts";
import { adviseBy, collect, collectorParameters } from "../declare/families.ts";
import { DEFAULT, parameter, REQUIRED } from "../declare/parameters.ts";
import type {
  ArgsBy,
  ArgsByKey,
  CommonOptions,
  Defaulted,
  FieldName,
  Last,
  MaybeMissing,
  NumericArgs,
  NumericInput,
  Reading,
  Skipping,
  ValuesOr,
} from "../declare/type-level.ts";
import { emptyFault } from "../input/faults.ts";
import type { Reader } from "../input/reader.ts";

type AddOptions = Pick<CommonOptions<never>, "skipMissing">;

/** A running summary in constant memory. A call that fails leaves it as it was. */
export interface Accumulator {
  /** Adds values in any form that `sum` takes. */
  add(...values: ValuesOr<Reading>[]): Accumulator;
  // Overloads, and not one generic signature, so that each package's accumulator has the other's type.
  add(
    ...args: [
      ...values: NumericInput<MaybeMissing>[],
      options: Skipping & { readonly by?: undefined },
    ]
  ): Accumulator;
  add<Item>(...args: ArgsBy<Item, AddOptions>): Accumulator;
  add<Key extends FieldName>(...args: ArgsByKey<Key, AddOptions>): Accumulator;
  add(...args: NumericArgs<AddOptions>): Accumulator;
  /** Adds all that another accumulator, or its saved state, has seen. The other does not change. */
  merge(other: Accumulator | AccumulatorState): Accumulator;
  summary<Default = never>(
    options?: Last<Pick<CommonOptions<Default>, "default">>,
  ): Summary | Defaulted<Default>;
  /** The state to store or send. `accumulator` and `merge` take it, in this and later releases. */
  toJSON(): AccumulatorState;
}

/** Single numbers wait until there are this many, as measuring a block has a fixed cost. */
const MAX_WAITING = 256;

function digestOfAll(reader: Reader): Digest {
  reader.next();
  return readDigest(reader);
}

/** Users hold it, perhaps behind a Proxy as Vue does, through which no `#private` field can be read. */
class Running {
  declare readonly add: Accumulator["add"];
  private readonly waiting: number[] = [];

  constructor(private digest: Digest) {}

  include(digest: Digest): this {
    this.digest = mergeDigests(this.digest, digest);
    return this;
  }

  enqueue(value: number): this {
    if (this.waiting.push(value) === MAX_WAITING) this.flush();
    return this;
  }

  flush(): Digest {
    if (this.waiting.length > 0) this.add(this.waiting.splice(0));
    return this.digest;
  }

  toJSON(): AccumulatorState {
    return writeState(this.flush());
  }
}

/** Through its JSON, so that an accumulator from another copy of the library serves too. */
function digestOf(other: unknown, name: string): Digest {
  const isAccumulator = typeof peek(other, "toJSON") === "function";
  return readState(isAccumulator ? (other as Accumulator).toJSON() : other, name);
}

function declareAccumulator(): (state?: AccumulatorState | Accumulator) => Accumulator {
  Object.assign(Running.prototype, {
    add: define(
      "add",
      collectorParameters(),
      (values, options, self: Running) => self.include(collect(values, options, digestOfAll)),
      {
        advise: adviseBy,
        shortcut: (args, self) =>
          args.length === 1 && typeof args[0] === "number" ? self.enqueue(args[0]) : undefined,
      },
    ),
    merge: define(
      "merge",
      [parameter("param", "other", ANY, REQUIRED)],
      ([other], _, self: Running) => self.include(digestOf(other, "other")),
    ),
    summary: define(
      "summary",
      [DEFAULT],
      (_args, _options, self: Running) => summarize(self.flush()) ?? emptyFault(undefined),
    ),
  });
  return define(
    "accumulator",
    [parameter("param", "state", ANY)],
    ([state]) => new Running(state === undefined ? emptyDigest() : digestOf(state, "state")),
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
