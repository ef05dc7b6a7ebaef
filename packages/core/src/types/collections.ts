import { ownKey, type Step } from "../faults/fault.ts";
import { nothing } from "../values/json-schema.ts";
import { type Fields, isMap, isPlainObject, isSet } from "../values/objects.ts";
import { holderType } from "./holder.ts";
import type { Description, Entries, TypeNode, TypeTest } from "./type.ts";

function entry(step: Step, type: TypeNode, value: unknown, isKey = false): Entries[number] {
  return { step, type, value, isKey };
}

export function recordType(type: TypeNode, isHolder: TypeTest = isPlainObject): TypeNode {
  const record = holderType("record", `Record<string, ${type.text}>`, [type], {
    isHolder,
    entriesOf: (holder: Fields) =>
      Object.keys(holder).map((key) => entry(ownKey(key), type, holder[key])),
    testEntries: (holder: Fields) => Object.values(holder).every((value) => type.test!(value)),
  });
  return { ...record, subject: isHolder, holdsRecord: true };
}

export const RECORD_DESCRIPTION: Description = {
  phrase: "an object",
  json: ({ members }, { jsonOf }) => ({
    type: "object",
    additionalProperties: jsonOf(members[0]!),
  }),
};

export function setType(type: TypeNode, isHolder: TypeTest = isSet): TypeNode {
  const set = holderType("set", `Set<${type.text}>`, [type], {
    isHolder,
    entriesOf: (set: Set<unknown>) => Array.from(set, (item, index) => entry(index, type, item)),
    testEntries(set: Set<unknown>) {
      for (const item of set) if (!type.test!(item)) return false;
      return true;
    },
  });
  return { ...set, subject: isHolder };
}

export const SET_DESCRIPTION: Description = { phrase: "a Set", json: nothing };

export function mapType(keyType: TypeNode, type: TypeNode, isHolder: TypeTest = isMap): TypeNode {
  const map = holderType("map", `Map<${keyType.text}, ${type.text}>`, [keyType, type], {
    isHolder,
    // A value is found by its key where that is a string, and otherwise by its place.
    entriesOf: (holder: Map<unknown, unknown>) =>
      [...holder].flatMap(([key, value], index) => [
        entry(index, keyType, key, true),
        entry(typeof key === "string" ? ownKey(key) : index, type, value),
      ]),
    testEntries(holder: Map<unknown, unknown>) {
      for (const [key, value] of holder)
        if (!keyType.test!(key) || !type.test!(value)) return false;
      return true;
    },
  });
  return { ...map, subject: isHolder, holdsRecord: true };
}

export const MAP_DESCRIPTION: Description = { phrase: "a Map", json: nothing };
