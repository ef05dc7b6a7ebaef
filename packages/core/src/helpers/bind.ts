import { refuseValues } from "../binding/markers.ts";
import { type Dispatcher, runWith } from "../binding/runner.ts";
import { definitionOf } from "../functions/definition.ts";
import { createDispatcher } from "../functions/dispatcher.ts";
import { AMONG_OVERLOADS } from "../functions/overload.ts";
import type { Described } from "../functions/type-level/fn.ts";
import type {
  ArgsOf,
  OnlyIfAsync,
  OverloadSet,
  RecordOf,
} from "../functions/type-level/overloaded.ts";
import { type Fields, isArray, isObject, tagOf } from "../values/objects.ts";

const binders = /* @__PURE__ */ new WeakMap<object, Dispatcher>();

function createBinder(target: unknown): Dispatcher {
  const definition = definitionOf(target, "bind");
  const members = [definition].flat().map(({ declaration }) => ({
    declaration,
    callee: {
      body: (_: unknown, record: Fields) => record,
      wrappedBody: undefined,
      checkResult: undefined,
    },
  }));
  return createDispatcher(members, bind, Array.isArray(definition) ? AMONG_OVERLOADS : undefined);
}

export function toArguments(
  args: unknown,
  helper: (...args: never[]) => unknown,
): readonly unknown[] {
  if (isArray(args)) return args;
  if (isObject(args) && tagOf(args) === "Arguments") return Array.from(args as IArguments);
  return refuseValues(helper, "an array of arguments", args);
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
  let binder = binders.get(target);
  if (!binder) {
    binder = createBinder(target);
    binders.set(target, binder);
  }
  return runWith(binder, undefined, toArguments(args, bind));
}
