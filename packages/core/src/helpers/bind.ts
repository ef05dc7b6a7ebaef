import { type Dispatcher, runWith } from "../binding/runner.ts";
import { type Entry, refuseValues } from "../faults/error.ts";
import { declarationsOf, definitionOf, ownCallee } from "../functions/definition.ts";
import { createDispatcher } from "../functions/dispatcher.ts";
import { AMONG_OVERLOADS } from "../functions/overload.ts";
import type { Described } from "../functions/type-level/fn.ts";
import type {
  ArgsOf,
  OnlyIfAsync,
  OverloadSet,
  RecordOf,
} from "../functions/type-level/overloaded.ts";
import { secrecyAmong } from "../signature/secret.ts";
import { memoize } from "../values/memoize.ts";
import { isArray, isObject, tagOf } from "../values/objects.ts";

const binderOf = /* @__PURE__ */ memoize((target: object): Dispatcher => {
  const definition = definitionOf(target, "bind");
  const calleeFor = ownCallee((_, record) => record);
  const members = [definition]
    .flat()
    .map(({ declaration, warned }) => ({ declaration, calleeFor, warned }));
  return createDispatcher(members, bind, Array.isArray(definition) ? AMONG_OVERLOADS : undefined);
});

/** The arguments for `target` that a helper was given. */
export function toArguments(args: unknown, target: unknown, helper: Entry): readonly unknown[] {
  if (isArray(args)) return args;
  if (isObject(args) && tagOf(args) === "Arguments") return Array.from(args as IArguments);
  const secrecy = secrecyAmong(declarationsOf(target, helper.name));
  return refuseValues(helper, "an array of arguments", args, secrecy);
}

/** For an `.async()` signature, a promise of the record. */
export function bind<F extends Described | OverloadSet>(
  f: F & OnlyIfAsync<F>,
  args: Readonly<ArgsOf<F>>,
): Promise<RecordOf<F>>;
export function bind<F extends Described | OverloadSet, Args extends ArrayLike<unknown>>(
  f: F & OnlyIfAsync<F>,
  args: Args & (unknown extends Args[number] ? unknown : never),
): Promise<RecordOf<F>>;
/**
 * The record that the body would get. It serves constructors and methods.
 *
 * @example
 * constructor(...args: ArgsOf<typeof dog>) { this.name = bind(dog, args).name; }
 */
export function bind<F extends Described | OverloadSet>(
  f: F,
  args: Readonly<ArgsOf<F>>,
): RecordOf<F>;
/** For arguments whose types are not known. */
export function bind<F extends Described | OverloadSet, Args extends ArrayLike<unknown>>(
  f: F,
  args: Args & (unknown extends Args[number] ? unknown : never),
): RecordOf<F>;
export function bind(target: object, args: unknown): unknown {
  return runWith(binderOf(target), undefined, toArguments(args, target, bind));
}
