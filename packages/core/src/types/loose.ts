import { SignatureError } from "../values/errors.ts";
import { hasTag, isIterable, isObject, isOrdinaryObject, peek } from "../values/objects.ts";
import { mapType, recordType, setType } from "./collections.ts";
import { instanceType } from "./primitives.ts";
import { type TypeNode, testedType } from "./type.ts";

// TypeScript's types of these names take more than ours: any object of the same structure.

type Class = new () => unknown;

function isCollectionWith(value: unknown, method: string): boolean {
  return isObject(value) && isIterable(value) && typeof peek(value, method) === "function";
}

const isMapLike = (value: unknown) => isCollectionWith(value, "get");
const isSetLike = (value: unknown) => isCollectionWith(value, "has");
const isAnyDate = (value: unknown) =>
  isObject(value) && typeof peek(value, "getTime") === "function";

/** To `instanceof` it is the built-in class of that name in every realm. */
function inAnyRealm(of: Class): Class {
  const isInstance = (value: unknown) => value instanceof of || hasTag(value, of.name);
  return { name: of.name, prototype: of.prototype, [Symbol.hasInstance]: isInstance } as never;
}

export function looseType({ kind, text, members, subject }: TypeNode): TypeNode {
  if (kind === "record") return recordType(members[0]!, isOrdinaryObject);
  if (kind === "set") return setType(members[0]!, isSetLike);
  if (kind === "map") return mapType(members[0]!, members[1]!, isMapLike);
  if (kind === "instance") return instanceType(inAnyRealm(subject as Class));
  if (kind === "date") return testedType(kind, text, isAnyDate, [], isAnyDate);
  throw new SignatureError(
    `t.loose: it is for a record, a Set, a Map, a Date or an instance, not for ${text}`,
  );
}
