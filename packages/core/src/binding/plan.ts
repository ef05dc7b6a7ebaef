import {
  type Declaration,
  isPositional,
  namesOf,
  openParameters,
  type Parameter,
} from "../signature/declaration.ts";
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
  /** Names and aliases of all but the extras and the positional-only parameters. */
  readonly indexByName: ReadonlyMap<string, number>;
  /** -1 without extras. */
  readonly extrasIndex: number;
  readonly takesOptions: boolean;
  /** A record with every name as an own key. Its copies are safe to assign to, `__proto__` too. */
  readonly blankRecord: Fields;
}

const plans = /* @__PURE__ */ new WeakMap<Declaration, Plan>();

export function createPlan(declaration: Declaration): Plan {
  const { parameters } = declaration;
  const positionals: Position[] = [];
  const rests: Parameter[] = [];
  const indexByName = new Map<string, number>();
  const blankRecord: Fields = {};
  let requiredCount = 0;
  parameters.forEach((parameter, index) => {
    const { kind, isRequired } = parameter;
    setOwn(blankRecord, parameter.name, undefined);
    if (kind !== "extras" && !parameter.positionalOnly) {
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
  );
}

export function planOf(declaration: Declaration): Plan {
  let plan = plans.get(declaration);
  if (!plan) {
    plan = createPlan(declaration);
    plans.set(declaration, plan);
  }
  return plan;
}
