import { type Entry, toError } from "../faults/error.ts";
import type { Fault } from "../faults/fault.ts";
import type { Secrecy } from "../faults/secrecy.ts";
import {
  type Declaration,
  isPositional,
  namesOf,
  openParameters,
  type Parameter,
  reservesName,
} from "../signature/declaration.ts";
import { secrecyAmong } from "../signature/secret.ts";
import { titleOf } from "../signature/text.ts";
import { memoize } from "../values/memoize.ts";
import { type Fields, setOwn } from "../values/objects.ts";

/** A parameter's place in a call. */
export interface Position {
  readonly parameter: Parameter;
  /** Its index among all the parameters. */
  readonly index: number;
  /** Required, and after an optional parameter or a rest: it takes one of the last arguments. */
  readonly isTrailing: boolean;
}

/** What the interpreter, the compiler and `explain` need to know of a declaration. */
export interface Plan extends Declaration {
  readonly positionals: readonly Position[];
  readonly rests: readonly Parameter[];
  readonly requiredCount: number;
  /** The names and aliases that no extra can have. */
  readonly indexByName: ReadonlyMap<string, number>;
  /** -1 without extras. */
  readonly extrasIndex: number;
  readonly takesOptions: boolean;
  /** A record with every name as an own key. Its copies are safe to assign to, `__proto__` too. */
  readonly blankRecord: Fields;
  /** Of the whole call, which may be to an overload set. */
  readonly secrecy: Secrecy;
}

function createPlan(declaration: Declaration, secrecy: Secrecy): Plan {
  const { parameters } = declaration;
  const positionals: Position[] = [];
  const rests: Parameter[] = [];
  const indexByName = new Map<string, number>();
  const blankRecord: Fields = {};
  let requiredCount = 0;
  parameters.forEach((parameter, index) => {
    const { kind, isRequired } = parameter;
    setOwn(blankRecord, parameter.name, undefined);
    if (reservesName(parameter)) {
      for (const key of namesOf(parameter)) indexByName.set(key, index);
    }
    if (parameter.bound !== undefined || !isPositional(parameter)) return;
    const isTrailing = isRequired && requiredCount < positionals.length;
    positionals.push({ parameter, index, isTrailing });
    if (isRequired) requiredCount++;
    if (kind === "rest") rests.push(parameter);
  });
  const takesOptions = openParameters(declaration).length > positionals.length;
  const extrasIndex = parameters.findIndex(({ kind }) => kind === "extras");
  // A spread with more fields is many times slower.
  return Object.assign(
    { positionals, rests, requiredCount, indexByName, extrasIndex, takesOptions, blankRecord },
    declaration,
    { secrecy },
  );
}

/** For the members of an overload set, or for one function. */
export function plansOf(declarations: readonly Declaration[]): Plan[] {
  const secrecy = secrecyAmong(declarations);
  return declarations.map((declaration) => createPlan(declaration, secrecy));
}

export const planOf = /* @__PURE__ */ memoize(
  (declaration: Declaration): Plan => plansOf([declaration])[0]!,
);

/** How many arguments have a place, the options among them. */
export function arityOf({ positionals, rests, takesOptions }: Plan): number {
  return rests.length > 0 ? Infinity : positionals.length + Number(takesOptions);
}

export function refuseCall(plan: Plan, entry: Entry | undefined, fault: Fault): never {
  throw toError(fault, titleOf(plan), entry, plan.secrecy);
}
