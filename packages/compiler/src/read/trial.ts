import { type Type as CoreType, fn, SignatureError, shape, t } from "@variadic/core";
import type { Limits, Parameter, Type } from "../model/model.ts";

// The core alone knows what may be declared. So a declaration is tried here, before it can fail for a user.

type Steps = Record<Parameter["kind"], (name: string, type: CoreType, settings: object) => Steps>;

function declared(name: string, parameters: readonly Parameter[]): Steps {
  return parameters.reduce(
    (steps, each) => steps[each.kind](each.name, built(each.type), each.settings),
    fn(name) as unknown as Steps,
  );
}

function limitsFor({ pattern, ...others }: Limits): object {
  return { ...others, pattern: pattern && new RegExp(pattern.source, pattern.flags) };
}

/** No constant is a Date, a Set, a Map or an instance, so one type can stand for all those. */
function built(type: Type): CoreType {
  switch (type.kind) {
    case "function":
      return t.func;
    case "defined":
      return t.any;
    case "set":
    case "map":
    case "instance":
      return t.date;
    case "literal":
      return t.literal(type.value);
    case "union":
    case "tuple":
      return t[type.kind](...type.members.map(built));
    case "array":
      return t.array(built(type.item));
    case "record":
      return t.record(built(type.item));
    case "fields": {
      const types = (isRequired: boolean) =>
        Object.fromEntries(
          type.fields
            .filter((each) => each.isRequired === isRequired)
            .map((each) => [each.name, built(each.type)]),
        );
      return t.fields(types(true), types(false));
    }
    case "shape":
      return shape(declared(type.name ?? "options", type.options) as never) as CoreType;
    case "limit":
      return t.limit(built(type.type), limitsFor(type.limits) as never);
    default:
      return t[type.kind];
  }
}

function refusalOf(declare: () => unknown): string | undefined {
  try {
    declare();
    return undefined;
  } catch (error) {
    if (error instanceof SignatureError) return error.message.replace(/^t\.limit: /, "");
    throw error;
  }
}

export function refusalOfType(type: Type): string | undefined {
  return refusalOf(() => built(type));
}

export function refusalOfParameters(
  name: string,
  parameters: readonly Parameter[],
): string | undefined {
  return refusalOf(() => declared(name, parameters));
}
