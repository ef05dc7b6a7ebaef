import { overlaps } from "../types/narrower.ts";
import { SignatureError } from "../values/errors.ts";
import { suggestName } from "../values/nearest-name.ts";
import { isPlainObject } from "../values/objects.ts";
import { preview, quote } from "../values/preview.ts";
import { type Constraint, type Declaration, namesOf, type Parameter } from "./declaration.ts";
import type { ParameterList } from "./parameter-list.ts";

export function refuseDeclaration({ name }: Pick<Declaration, "name">, reason: string): never {
  throw new SignatureError(`${name}: ${reason}`);
}

export function emptyDeclaration(name: string): Declaration {
  return {
    name,
    parameters: [],
    constraints: [],
    ignoresSurplus: false,
    skipsByType: false,
    asWritten: undefined,
    isAsync: false,
    returns: undefined,
    doc: undefined,
  };
}

function findClash(earlier: Parameter, added: Parameter): string | false {
  if (earlier.kind === "extras") return added.kind === "extras" && "there can be only one extras";
  if (earlier.kind !== "rest") return false;
  if (added.kind === "rest" && overlaps(earlier.type, added.type)) {
    return `the types of the rests ${quote(earlier.name)} and ${quote(added.name)} overlap`;
  }
  return (
    added.kind === "param" &&
    !added.isRequired &&
    `${quote(added.name)} is optional and follows a rest; make it an option`
  );
}

/** A declaration while its steps are taken. */
export interface Unfinished extends Omit<Declaration, "parameters"> {
  readonly parameters: ParameterList;
}

function refuseRepeats(
  signature: Unfinished,
  names: readonly string[],
  isTaken = (_: string) => false,
): void {
  const repeated = names.find((name, index) => names.indexOf(name) < index || isTaken(name));
  if (repeated !== undefined)
    refuseDeclaration(signature, `the name ${quote(repeated)} is repeated`);
}

export function withParameter(signature: Unfinished, added: Parameter): Unfinished {
  const { parameters } = signature;
  for (const earlier of parameters.collectors()) {
    const clash = findClash(earlier, added);
    if (clash) refuseDeclaration(signature, clash);
  }
  refuseRepeats(signature, namesOf(added), (name) => parameters.indexOf(name) >= 0);
  return { ...signature, parameters: parameters.with(added) };
}

export function withConstraint(
  signature: Unfinished,
  kind: Constraint["kind"],
  names: string[],
): Unfinished {
  const { parameters, constraints } = signature;
  if (names.length < 2) refuseDeclaration(signature, `${kind} needs at least two names`);
  const indexes = names.map((name) => {
    const index = parameters.indexOf(name);
    if (index >= 0 && parameters.at(index).name === name) return index;
    const hint = suggestName(
      String(name),
      parameters.toArray().map((known) => known.name),
    );
    return refuseDeclaration(signature, `${kind} names the unknown ${preview(name)}${hint}`);
  });
  refuseRepeats(signature, names);
  return { ...signature, constraints: [...constraints, { kind, names, indexes }] };
}

export function withAsWritten(signature: Unfinished, settings: unknown): Unfinished {
  const known = ["needsOptions", "keepsSurplus"];
  if (!isPlainObject(settings))
    return refuseDeclaration(
      signature,
      `asWritten: the settings must be an object, got ${preview(settings)}`,
    );
  const stray = Object.keys(settings).find((key) => !known.includes(key));
  if (stray !== undefined)
    refuseDeclaration(
      signature,
      `asWritten: unknown setting ${quote(stray)}${suggestName(stray, known)}`,
    );
  const isSet = (key: string) => Object.hasOwn(settings, key) && !!settings[key];
  const asWritten = {
    needsOptions: isSet("needsOptions"),
    keepsSurplus: isSet("keepsSurplus"),
    overloadOf: undefined,
  };
  return { ...signature, asWritten };
}
