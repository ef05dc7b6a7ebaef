import { Fault } from "../faults/fault.ts";
import { SignatureError } from "../values/errors.ts";
import { type Fields, isObject, isPlainObject } from "../values/objects.ts";
import { nameText, preview, quote } from "../values/preview.ts";
import { REJECTED, regrounded } from "./check-result.ts";
import { holderType, plainMember } from "./holder.ts";
import { checkedType, type Description, isType, type TypeNode } from "./type.ts";

/** One property of an interface. */
export interface Field {
  readonly name: string;
  readonly type: TypeNode;
  readonly isRequired: boolean;
}

/** A function can have properties too. */
export function hasProperties(value: unknown): boolean {
  return isObject(value) || typeof value === "function";
}

/** It stands for the type of a required property that is not there. */
function absent(expected: TypeNode): TypeNode {
  const fault = new Fault("missing", [], { kind: "missing", expected });
  return checkedType("any", expected.text, () => regrounded(REJECTED, { fault }));
}

function fieldsFrom(types: unknown, isRequired: boolean): Field[] {
  if (!isPlainObject(types) || isType(types))
    throw new SignatureError(`t.fields: expected an object of types, got ${preview(types)}`);
  return Object.keys(types).map((name) => ({
    name,
    type: plainMember(types[name], `t.fields: ${quote(name)}`),
    isRequired,
  }));
}

export function fieldsType(required: unknown, optional: unknown = {}): TypeNode {
  const fields = [...fieldsFrom(required, true), ...fieldsFrom(optional, false)];
  const twice = Object.keys(optional as Fields).find((name) =>
    Object.hasOwn(required as Fields, name),
  );
  if (twice !== undefined)
    throw new SignatureError(`t.fields: ${quote(twice)} is both required and optional`);
  const texts = fields.map(
    ({ name, type, isRequired }) => `${nameText(name)}${isRequired ? "" : "?"}: ${type.text}`,
  );
  const entriesOf = (holder: Fields) =>
    fields.flatMap(({ name, type, isRequired }) => {
      const value = holder[name];
      if (value === undefined && !isRequired) return [];
      const isThere = value !== undefined || name in holder;
      return { step: name, type: isThere ? type : absent(type), value, isKey: false };
    });
  const testEntries = (holder: Fields) =>
    fields.every(({ name, type, isRequired }) => {
      const value = holder[name];
      if (value !== undefined) return type.test!(value);
      return !isRequired || (type.test!(value) && name in holder);
    });
  const text = texts.length > 0 ? `{ ${texts.join(", ")} }` : "{}";
  const members = fields.map(({ type }) => type);
  return holderType(
    "fields",
    text,
    members,
    { isHolder: hasProperties, entriesOf, testEntries },
    fields,
  );
}

export const FIELDS_DESCRIPTION: Description = {
  phrase: "an object",
  json({ subject }, { jsonOf }) {
    const fields = subject as Field[];
    return {
      type: "object",
      properties: Object.fromEntries(fields.map(({ name, type }) => [name, jsonOf(type)])),
      required: fields.filter(({ isRequired }) => isRequired).map(({ name }) => name),
    };
  },
};
