import type ts from "typescript";
import type { Parameter, Settings, Type } from "../model/model.ts";
import { Problem } from "../model/problem.ts";
import { admitsUndefined, withoutUndefined } from "../model/types.ts";
import { type Comment, valueOfTag } from "./comments.ts";
import { constantOf } from "./constants.ts";
import type { Scope } from "./scope.ts";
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

export function declareParameter(draft: Draft, { source, findings }: Scope): Parameter {
  const { kind, name, comment, initializer } = draft;
  const settings = tagSettings(comment, findings.hasSecret);
  const parameter = { kind, name, type: draft.type, settings, gaps: [...findings.gaps] };
  // Only within a rest is `undefined` a value.
  if (kind === "rest") return parameter;
  const type = withoutUndefined(draft.type);
  const isRequired = draft.isRequired && !initializer && !admitsUndefined(draft.type);
  if (isRequired || kind === "extras") return { ...parameter, type };

  const value = initializer && constantOf(source.checker, initializer);
  const withDefault = { ...parameter, type, settings: { default: value, ...settings } };
  // A default that breaks a limit, such as a port of 0, is left to the function.
  if (value !== undefined && !refusalOfParameters(name, [withDefault])) return withDefault;
  return { ...parameter, type, settings: { optional: true, ...settings } };
}

/** `name`, or a variant of it that is not taken. */
export function freeName(name: string, taken: readonly string[]): string {
  return taken.includes(name) ? freeName(`${name}_`, taken) : name;
}
