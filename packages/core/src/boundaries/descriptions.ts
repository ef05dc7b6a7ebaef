import { SHAPE_DESCRIPTION } from "../shape/shape.ts";
import { ARRAY_DESCRIPTION, TUPLE_DESCRIPTION } from "../types/array.ts";
import { MAP_DESCRIPTION, RECORD_DESCRIPTION, SET_DESCRIPTION } from "../types/collections.ts";
import { FIELDS_DESCRIPTION } from "../types/fields.ts";
import { GUARD_DESCRIPTION } from "../types/guard.ts";
import { LIMIT_DESCRIPTION } from "../types/limit.ts";
import { PRIMITIVE_DESCRIPTIONS } from "../types/primitives.ts";
import {
  type Description,
  SCHEMA_DESCRIPTION,
  type TypeKind,
  type TypeNode,
} from "../types/type.ts";
import { CHOICE_DESCRIPTION } from "../types/union.ts";

/** Each is written beside the rule of its type. As a function, the table stays out of other bundles. */
function createTable(): Record<TypeKind, Description> {
  return {
    ...PRIMITIVE_DESCRIPTIONS,
    array: ARRAY_DESCRIPTION,
    tuple: TUPLE_DESCRIPTION,
    group: TUPLE_DESCRIPTION,
    record: RECORD_DESCRIPTION,
    set: SET_DESCRIPTION,
    map: MAP_DESCRIPTION,
    fields: FIELDS_DESCRIPTION,
    union: CHOICE_DESCRIPTION,
    convert: CHOICE_DESCRIPTION,
    guard: GUARD_DESCRIPTION,
    limit: LIMIT_DESCRIPTION,
    shape: SHAPE_DESCRIPTION,
    schema: SCHEMA_DESCRIPTION,
  };
}

let table: Record<TypeKind, Description> | undefined;

export function descriptionOf({ kind }: TypeNode): Description {
  table ??= createTable();
  return table[kind];
}
