import { remarkFault } from "../faults/fault.ts";
import { type Declaration, isPositional } from "../signature/declaration.ts";
import { type Fields, setOwn } from "../values/objects.ts";
import { planOf, refuseCall } from "./plan.ts";
import type { Callable, TakingSelf } from "./runner.ts";
import { formType } from "./trace.ts";

/** More than a call's own frame needs, so that the probe fails wherever the call could not start. */
const STACK_MARGIN = 1024;

/** A list that has a value, and that the stack can take. */
const isSpreadable = ({ length }: unknown[]) => length > 0 && length < STACK_MARGIN;
export const SPREADABLE = /* @__PURE__ */ formType(isSpreadable);

/** The options and the extras, as one object. An absent option has no key. */
export function optionsOf({ parameters }: Declaration, record: Fields): Fields | undefined {
  let options: Fields | undefined;
  for (const parameter of parameters) {
    if (isPositional(parameter)) continue;
    const { kind, name } = parameter;
    options ??= {};
    const value = record[name];
    if (kind === "option" && value !== undefined) setOwn(options, name, value);
    if (kind === "extras")
      for (const [key, extra] of Object.entries(value as Fields)) setOwn(options, key, extra);
  }
  return options;
}

/** The positional parameters in their order, and then the options. Absent ones at the end are left off. */
export function argumentsOf(
  declaration: Declaration,
  record: Fields,
  hadOptions = false,
  options: object | undefined = optionsOf(declaration, record),
): unknown[] {
  const args: unknown[] = [];
  let length = 0;
  for (const { kind, name } of declaration.parameters) {
    const value = record[name];
    if (kind === "rest") for (const item of value as unknown[]) length = args.push(item);
    else if (kind === "param" && args.push(value) && value !== undefined) length = args.length;
  }
  // The function may have a default for the whole object.
  const mayOmit = declaration.asWritten?.needsOptions === false && !hadOptions;
  if (options && !(mayOmit && Object.keys(options).length === 0)) args.push(options);
  else while (args.length > length) args.pop();
  return args;
}

function fitsStack(count: number): boolean {
  try {
    Reflect.apply(() => {}, undefined, { length: count + STACK_MARGIN });
    return true;
  } catch {
    return false;
  }
}

/** Calls `f`, and tells a list that is too long for the stack from an error of its own. */
export function applyWrapped(
  declaration: Declaration,
  f: Callable,
  self: unknown,
  args: ArrayLike<unknown>,
): unknown {
  try {
    return Reflect.apply(f, self, args);
  } catch (error) {
    if (args.length < STACK_MARGIN || fitsStack(args.length)) throw error;
    const rest = declaration.parameters.find(({ kind }) => kind === "rest");
    const words = `${args.length} arguments are too many for the stack; pass fewer at a time`;
    const fault = remarkFault("range", rest ? [rest.name] : [], words);
    return refuseCall(planOf(declaration), applyWrapped, fault);
  }
}

/** Calls a wrapped function with the caller's own arguments. */
export function passOn(
  declaration: Declaration,
  body: TakingSelf,
  self: unknown,
  args: ArrayLike<unknown>,
): unknown {
  return applyWrapped(declaration, body.bind(undefined, self), undefined, args);
}
