import { refuseValues } from "../binding/markers.ts";
import { planOf } from "../binding/plan.ts";
import { buildRecord } from "../binding/record.ts";
import { type Runner, runWith } from "../binding/runner.ts";
import { compileSignature } from "../compile/signature.ts";
import { definitionOf } from "../functions/definition.ts";
import type { Described } from "../functions/static/fn.ts";
import type { ArgsOf, OverloadSet, RecordOf } from "../functions/static/overloaded.ts";
import { chooseMatch } from "../overloads/choose.ts";
import { isArray, isObject, tagOf } from "../values/objects.ts";

const binders = /* @__PURE__ */ new WeakMap<object, Runner>();

function createBinder(target: unknown): Runner {
  const definition = definitionOf(target, "bind");
  if (!Array.isArray(definition)) {
    return compileSignature(planOf(definition.declaration), (record) => record, bind);
  }
  const plans = definition.map(({ declaration }) => planOf(declaration));
  return (_, args) => buildRecord(chooseMatch(plans, args, bind), bind);
}

export function toArguments(
  args: unknown,
  helper: (...args: never[]) => unknown,
): readonly unknown[] {
  if (isArray(args)) return args;
  if (isObject(args) && tagOf(args) === "Arguments") return Array.from(args as IArguments);
  return refuseValues(helper, "an array of arguments", args);
}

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
