import type ts from "typescript";
import type { Constant, Parameter, Settings, Type } from "../model/model.ts";
import { Problem, Uncheckable } from "../model/problem.ts";
import { admitsUndefined, isRequired, membersOf, withoutUndefined } from "../model/types.ts";
import { type Comment, valueOfTag } from "./comments.ts";
import { constantOf } from "./constants.ts";
import { isInPackage, placeOf } from "./nodes.ts";
import type { Reading } from "./scope.ts";
import { refusalOfParameters } from "./trial.ts";

/** A parameter or an option whose type has been read. */
export interface Draft {
  readonly kind: Parameter["kind"];
  readonly name: string;
  readonly type: Type;
  readonly comment: Comment;
  readonly isRequired?: boolean;
  readonly initializer?: ts.Expression | undefined;
}

function tagSettings({ tags, description }: Comment, hasSecret: boolean): Settings {
  const named = (name: string) => tags.filter((tag) => tag.name === name);
  const [deprecated] = named("deprecated");
  const formerly = named("formerly").flatMap((tag) => {
    if (tag.text === "")
      throw new Problem(tag.place, "@formerly needs a name. Write the old name after it");
    return /^[^\s,]+(\s*,\s*[^\s,]+)*/.exec(valueOfTag(tag))?.[0].split(/\s*,\s*/) ?? [];
  });
  return {
    ...((hasSecret || named("secret").length > 0) && { secret: true }),
    ...(formerly.length > 0 && { formerly: [...new Set(formerly)] }),
    ...(deprecated && { deprecated: deprecated.text || true }),
    ...(description && { doc: description }),
  };
}

/** The commonest defaults, which need no trial. */
function plainlyFits(value: Constant, type: Type): boolean {
  const isEmpty = typeof value === "object" && value !== null && Object.keys(value).length === 0;
  return membersOf(type).some((member) => {
    if (member.kind === "literal") return member.value === value;
    if (member.kind === "array") return isEmpty && Array.isArray(value);
    if (member.kind === "shape")
      return isEmpty && !Array.isArray(value) && !member.options.some(isRequired);
    return value !== null && typeof value === member.kind;
  });
}

export function declareParameter(draft: Draft, { source, findings }: Reading): Parameter {
  const { kind, name, comment, initializer } = draft;
  const settings = tagSettings(comment, findings.hasSecret);
  const parameter = { kind, name, type: draft.type, settings, gaps: [...findings.gaps] };
  // Only within a rest is `undefined` a value.
  if (kind === "rest") return parameter;
  const type = withoutUndefined(draft.type);
  const isNeeded = draft.isRequired && !initializer && !admitsUndefined(draft.type);
  if (isNeeded || kind === "extras") return { ...parameter, type };

  const value = initializer && constantOf(source.checker, initializer);
  const withDefault = { ...parameter, type, settings: { default: value, ...settings } };
  // A default that breaks a limit, such as a port of 0, is left to the function.
  const fits =
    value !== undefined && (plainlyFits(value, type) || !refusalOfParameters(name, [withDefault]));
  if (fits) return withDefault;
  return { ...parameter, type, settings: { optional: true, ...settings } };
}

/** Of all that is read, only a former name and the counts of a rest can contradict the others. */
export function refuseClashes(
  name: string,
  parameters: readonly Parameter[],
  owner: ts.Node,
): void {
  const mayClash = parameters.some(
    ({ settings }) => settings.formerly || settings.max !== undefined,
  );
  const refusal = mayClash && refusalOfParameters(name, parameters);
  if (!refusal) return;
  if (isInPackage(owner)) throw new Uncheckable(placeOf(owner), refusal, "Leave it unmarked");
  throw new Problem(placeOf(owner), `${refusal}. Change its tags`);
}

/** `name`, or a variant of it that is not taken. */
export function freeName(name: string, taken: readonly string[]): string {
  return taken.includes(name) ? freeName(`${name}_`, taken) : name;
}
