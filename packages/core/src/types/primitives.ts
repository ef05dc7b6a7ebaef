import { isJSONPrimitive, type JSONSchema, nothing } from "../values/json-schema.ts";
import { isObject, isValidDate } from "../values/objects.ts";
import { preview } from "../values/preview.ts";
import {
  type Description,
  type TestedType,
  type TypeKind,
  type TypeNode,
  testedType,
} from "./type.ts";

export const ANY = /* @__PURE__ */ testedType("any", "any", () => true);
export const OBJECT = /* @__PURE__ */ testedType("object", "object", isObject);
export const STRING = /* @__PURE__ */ testedType(
  "string",
  "string",
  (value) => typeof value === "string",
);
export const NUMBER = /* @__PURE__ */ testedType(
  "number",
  "number",
  (value) => typeof value === "number",
);
export const INT = /* @__PURE__ */ testedType("int", "int", Number.isSafeInteger);
export const BOOLEAN = /* @__PURE__ */ testedType(
  "boolean",
  "boolean",
  (value) => typeof value === "boolean",
);
export const FUNCTION = /* @__PURE__ */ testedType(
  "function",
  "function",
  (value) => typeof value === "function",
);

export const BIGINT = /* @__PURE__ */ testedType(
  "bigint",
  "bigint",
  (value) => typeof value === "bigint",
);
export const SYMBOL = /* @__PURE__ */ testedType(
  "symbol",
  "symbol",
  (value) => typeof value === "symbol",
);
export const DATE = /* @__PURE__ */ testedType("date", "Date", isValidDate);

export function literalType(literal: unknown): TestedType {
  const test = (value: unknown) => value === literal || Object.is(value, literal);
  return testedType("literal", preview(literal), test, [], literal);
}

export function instanceType(of: new () => unknown): TypeNode {
  const test = (value: unknown) => {
    try {
      return value instanceof of;
    } catch {
      return false;
    }
  };
  return testedType("instance", of.name || "instance", test, [], of);
}

function ofObjects({ test }: TypeNode): JSONSchema {
  if (test!({})) return { anyOf: [{ type: "object" }, { type: "array" }] };
  return test!([]) ? { type: "array" } : nothing();
}

export const PRIMITIVE_DESCRIPTIONS = {
  any: { phrase: undefined, json: () => ({}) },
  string: { phrase: "a string", json: () => ({ type: "string" }) },
  number: { phrase: "a number", json: () => ({ type: "number" }) },
  int: {
    phrase: "a whole number",
    json: () => ({
      type: "integer",
      minimum: Number.MIN_SAFE_INTEGER,
      maximum: Number.MAX_SAFE_INTEGER,
    }),
  },
  boolean: { phrase: "true or false", json: () => ({ type: "boolean" }) },
  bigint: { phrase: "a bigint", json: nothing },
  symbol: { phrase: "a symbol", json: nothing },
  function: { phrase: "a function", json: nothing },
  date: { phrase: "a valid date", json: nothing },
  object: { phrase: "an object", json: ofObjects },
  instance: { phrase: undefined, json: ofObjects },
  literal: {
    phrase: undefined,
    json({ subject }, { isHidden }) {
      if (!isJSONPrimitive(subject)) return nothing();
      return isHidden ? { type: typeof subject } : { const: subject };
    },
  },
} satisfies Partial<Record<TypeKind, Description>>;
