import {
  type Declaration,
  isPositional,
  namesOf,
  openParameters,
  type Parameter,
} from "../signature/declaration.ts";
import type { Fields } from "../values/objects.ts";

/** A parameter's place in a call. */
export interface Position {
  readonly parameter: Parameter;
  /** Its index among all the parameters. */
  readonly index: number;
  /** Required, and after an optional parameter or a rest: it takes one of the last arguments. */
  readonly late: boolean;
}

/** What the interpreter, the compiler and `explain` need to know of a declaration. */
export interface Plan extends Declaration {
  readonly positions: readonly Position[];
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

function createPlan(declaration: Declaration): Plan {
  const { parameters } = declaration;
  const open = openParameters(declaration);
  const positional = open.filter(isPositional);
  const indexByName = new Map<string, number>();
  parameters.forEach((parameter, index) => {
    if (parameter.kind === "extras" || parameter.positionalOnly) return;
    for (const name of namesOf(parameter)) indexByName.set(name, index);
  });
  const positions = positional.map((parameter, place) => ({
    parameter,
    index: parameters.indexOf(parameter),
    late: parameter.required && positional.slice(0, place).some(({ required }) => !required),
  }));
  return {
    ...declaration,
    positions,
    rests: positional.filter(({ kind }) => kind === "rest"),
    requiredCount: positional.filter(({ required }) => required).length,
    indexByName,
    extrasIndex: parameters.findIndex(({ kind }) => kind === "extras"),
    takesOptions: open.length > positional.length,
    blankRecord: Object.fromEntries(parameters.map(({ name }) => [name, undefined])),
  };
}

export function planOf(declaration: Declaration): Plan {
  if (!plans.has(declaration)) plans.set(declaration, createPlan(declaration));
  return plans.get(declaration)!;
}
