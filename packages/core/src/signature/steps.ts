import { overlaps } from "../types/narrower.ts";
import { SignatureError } from "../values/errors.ts";
import { suggestName } from "../values/nearest-name.ts";
import { preview, quote } from "../values/preview.ts";
import { type Constraint, type Declaration, namesOf, type Parameter } from "./declaration.ts";

export function refuseDeclaration({ name }: Declaration, reason: string): never {
  throw new SignatureError(`${name}: ${reason}`);
}

export function emptyDeclaration(name: string): Declaration {
  return {
    name,
    parameters: [],
    constraints: [],
    ignoresSurplus: false,
    skipsByType: false,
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

function refuseRepeats(declaration: Declaration, names: readonly string[]): void {
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated !== undefined)
    refuseDeclaration(declaration, `the name ${quote(repeated)} is repeated`);
}

export function withParameter(declaration: Declaration, added: Parameter): Parameter[] {
  const names = namesOf(added);
  for (const earlier of declaration.parameters) {
    names.push(...namesOf(earlier));
    const clash = findClash(earlier, added);
    if (clash) refuseDeclaration(declaration, clash);
  }
  refuseRepeats(declaration, names);
  return [...declaration.parameters, added];
}

export function withConstraint(declaration: Declaration, constraint: Constraint): Constraint[] {
  const { kind, names } = constraint;
  const known = declaration.parameters.map(({ name }) => name);
  if (names.length < 2) refuseDeclaration(declaration, `${kind} needs at least two names`);
  for (const name of names) {
    if (known.includes(name)) continue;
    const hint = suggestName(String(name), known);
    refuseDeclaration(declaration, `${kind} names the unknown ${preview(name)}${hint}`);
  }
  refuseRepeats(declaration, names);
  return [...declaration.constraints, constraint];
}
