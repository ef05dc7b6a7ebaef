// The parameters of the numeric functions, as plain data in the form that `fn` would build. So every
// helper can read them, and a bundle that only calls the functions has no need of `fn`.

import type { Parameter } from "../../signature/declaration.ts";
import type { ParameterKind } from "../../signature/settings.ts";
import { ANY, BOOLEAN, FUNCTION, INT, STRING } from "../../types/primitives.ts";
import type { TestedType } from "../../types/type.ts";
import type { By } from "../input/accessor.ts";
import { isSource } from "../input/sources.ts";
import type { Option } from "./options.ts";
import { anyOf, arrayOf, guard } from "./types.ts";

/** In place of a default. */
export const REQUIRED = /* @__PURE__ */ Symbol();

/** Its type has a `test`, and its default is a primitive. With none it is optional. */
export function parameter(
  kind: ParameterKind,
  name: string,
  type: TestedType,
  fallback?: unknown,
  doc?: string,
): Parameter {
  const isRequired = fallback === REQUIRED;
  return {
    name,
    kind,
    type,
    wholeType: kind === "rest" ? arrayOf(type) : type,
    isRequired,
    default: isRequired ? undefined : fallback,
    copyDefault: () => fallback,
    defaultType: undefined,
    derive: undefined,
    optional: kind !== "rest" && fallback === undefined,
    bound: undefined,
    positionalOnly: false,
    nullIsAbsent: false,
    secret: false,
    deprecated: false,
    aliases: [],
    formerly: [],
    doc,
    min: 0,
    max: Infinity,
    unpack: true,
    keys: undefined,
  };
}

/** `Value` is what a function gets: one that passes the type's test, or the default. */
export function option<Value>(
  name: string,
  type: TestedType,
  fallback?: Value | typeof REQUIRED,
  doc?: string,
): Option<Value> {
  return parameter("option", name, type, fallback, doc);
}

export function restOfValues(name: string): Parameter {
  return parameter("rest", name, guard("number | Iterable<number>", isSource));
}

export const SKIP_MISSING = /* @__PURE__ */ option<boolean>(
  "skipMissing",
  BOOLEAN,
  false,
  "Leave out NaN, null, undefined and holes",
);

export const DEFAULT = /* @__PURE__ */ option<unknown>(
  "default",
  ANY,
  undefined,
  "The result when there are no values",
);

export const BY = /* @__PURE__ */ option<By | undefined>(
  "by",
  /* @__PURE__ */ anyOf([STRING, INT, FUNCTION]),
  undefined,
  "The field, or the function, that gives each item's value",
);

export const DECIMALS = /* @__PURE__ */ option<number | undefined>(
  "decimals",
  INT,
  undefined,
  "Each value stands for the decimal with so many places",
);

export const DDOF = /* @__PURE__ */ option<number>("ddof", INT, 1, "The divisor is count - ddof");
