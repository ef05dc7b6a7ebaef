import type { TypeNode } from "../types/type.ts";
import { isObject } from "../values/objects.ts";
import type { ParameterKind, Settings } from "./settings.ts";

// Every field is always an own property, so a polluted Object.prototype cannot supply one.
export interface Parameter extends Settings {
  readonly name: string;
  readonly kind: ParameterKind;
  readonly type: TypeNode;
  /** Of a rest, the type of all its values as one flat list. Of any other, `type`. */
  readonly wholeType: TypeNode;
  readonly copyDefault: () => unknown;
  /** It checks a copy of the default, where declaring it could not tell what the body gets. */
  readonly defaultType: TypeNode | undefined;
  /** Whether a call must give it. Rests and extras never are. */
  readonly isRequired: boolean;
  /** The value that `partial` fixed, or `undefined` while a call can still give one. */
  readonly bound: unknown;
}

export interface Constraint {
  readonly kind: "exclusive" | "requires";
  /** For `requires`, the first name needs the others. */
  readonly names: readonly string[];
  /** Those of the parameters with these names. */
  readonly indexes: readonly number[];
}

/** What the step `asWritten` says. */
export interface AsWritten {
  /** The function gets an object of options even from a call that has none. */
  readonly needsOptions: boolean;
  /** It gets the arguments that have no place too, as its body may have more parameters than its type. */
  readonly keepsSurplus: boolean;
  /** The function of which this is one of several signatures. */
  readonly overloadOf: object | undefined;
}

export interface Declaration {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly constraints: readonly Constraint[];
  readonly ignoresSurplus: boolean;
  readonly skipsByType: boolean;
  readonly asWritten: AsWritten | undefined;
  readonly isAsync: boolean;
  readonly returns: TypeNode | undefined;
  readonly doc: string | undefined;
}

export function isPositional({ kind }: Parameter): boolean {
  return kind === "param" || kind === "rest";
}

/** Whether each argument goes to the parameter in its place, as in a plain function. */
export function keepsPlaces({ asWritten, skipsByType }: Declaration): boolean {
  return !!asWritten && !skipsByType;
}

/** The parameters that `partial` has left for a call to give. */
export function openParameters({ parameters }: Declaration): Parameter[] {
  return parameters.filter(({ bound }) => bound === undefined);
}

export function namesOf({ name, aliases, formerly }: Parameter): string[] {
  return [name, ...aliases, ...formerly];
}

/** Whether a default or a bound value reaches the body as it is, and nothing can change it. */
export function isConstant({ type }: Parameter, value: unknown): boolean {
  return type.plain && value !== undefined && !isObject(value);
}

/** Whether no extra can have its name. In a shape, a positional-only parameter stands among them as an option. */
export function reservesName({ kind, positionalOnly }: Parameter): boolean {
  return kind === "option" || (kind !== "extras" && !positionalOnly);
}
