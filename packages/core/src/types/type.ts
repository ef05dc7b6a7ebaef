import { SignatureError } from "../values/errors.ts";
import { peek } from "../values/objects.ts";
import { preview } from "../values/preview.ts";
import type { StandardSchema } from "./type-level.ts";
import { type SchemaIssue, validate } from "./user-check.ts";

// Registered symbols, so that a type from one copy of the library works in another.
const IS_TYPE = /* @__PURE__ */ Symbol.for("variadic.type");
const CONVERSION = /* @__PURE__ */ Symbol.for("variadic.conversion");
export const REJECTED = /* @__PURE__ */ Symbol.for("variadic.rejected");

/** The reading of a type whose asynchronous check has not answered yet. */
export const UNDECIDED = /* @__PURE__ */ Symbol();

export type PrimitiveKind = "string" | "number" | "int" | "bigint" | "boolean" | "function";
export type TypeKind =
  | PrimitiveKind
  | "object"
  | "any"
  | "literal"
  | "instance"
  | "array"
  | "union"
  | "guard"
  | "convert"
  | "group"
  | "schema";

/** A type at run time. */
export interface TypeNode {
  readonly kind: TypeKind;
  readonly text: string;
  /** A union's or group's members, an array's element, a guard's parent, or `[to, from]`. */
  readonly members: readonly TypeNode[];
  /** The literal, class, predicate or schema. */
  readonly subject: unknown;
  /** Whether the body gets an accepted value unchanged. */
  readonly plain: boolean;
  readonly accepts: (value: unknown) => boolean;
  /** The output, a pending conversion, or `REJECTED`. It runs no conversion. */
  readonly read: (value: unknown) => unknown;
  /** Its user's own code: the predicate, the conversion, or the schema's `validate`. */
  readonly run: ((value: unknown) => unknown) | undefined;
  /** Of a conversion between plain types: what its pending reading would run. */
  readonly convert: ((value: unknown) => unknown) | undefined;
}

export function plainType(
  kind: TypeKind,
  text: string,
  accepts: TypeNode["accepts"],
  members: readonly TypeNode[] = [],
  subject?: unknown,
): TypeNode {
  const read = (value: unknown) => (accepts(value) ? value : REJECTED);
  const node = {
    [IS_TYPE]: true,
    kind,
    text,
    members,
    subject,
    plain: true,
    accepts,
    read,
    run: undefined,
    convert: undefined,
  };
  return node;
}

/** A type whose output can differ from its input. */
export function readingType(
  kind: TypeKind,
  text: string,
  read: TypeNode["read"],
  members?: readonly TypeNode[],
  subject?: unknown,
): TypeNode {
  const accepts = (value: unknown) => read(value) !== REJECTED;
  return { ...plainType(kind, text, accepts, members, subject), plain: false, read };
}

/** Holds a conversion back until the call is known to bind, and its overload to have won. */
export function pending(convert: () => unknown): unknown {
  return { [CONVERSION]: convert };
}

/** `typeof` first, because a comparison that sees values of every type is a slow call. */
export function isRejected(reading: unknown): boolean {
  return typeof reading === "symbol" && reading === REJECTED;
}

export function isPending(reading: unknown): boolean {
  return typeof reading === "object" && peek(reading, CONVERSION) !== undefined;
}

/** The output of a reading, with its conversion run. */
export function settle(reading: unknown): unknown {
  return isPending(reading) ? (reading as { [CONVERSION]: () => unknown })[CONVERSION]() : reading;
}

/** One reading for a list of readings. */
export function joinReadings(readings: unknown[]): unknown {
  return readings.some(isPending) ? pending(() => readings.map(settle)) : readings;
}

export function schemaType(
  schema: StandardSchema,
  run = (value: unknown) => schema["~standard"].validate(value),
): TypeNode {
  const read = (value: unknown) => {
    const result = validate(schema, run, value);
    return result.issues ? REJECTED : result.value;
  };
  return {
    ...readingType("schema", `${schema["~standard"].vendor} schema`, read, [], schema),
    run,
  };
}

/** What a schema finds wrong with a value. No other type has issues. */
export function issuesOf({ kind, subject, run }: TypeNode, value: unknown): readonly SchemaIssue[] {
  return (kind === "schema" && validate(subject as StandardSchema, run!, value).issues) || [];
}

/** Whether a type, or any type in it, is of such a kind. */
export function contains(type: TypeNode, isWanted: (part: TypeNode) => unknown): boolean {
  return !!isWanted(type) || type.members.some((member) => contains(member, isWanted));
}

/** Whether trying a value on a type runs its user's code. */
export function hasCheck(type: TypeNode): boolean {
  return contains(type, ({ kind }) => kind === "guard" || kind === "schema");
}

/** Checks what a user gave as a type. `where` names the place for the error. */
export function toNode(type: unknown, where: string, allowGroup?: boolean): TypeNode {
  if (peek(type, IS_TYPE) === true) {
    if ((type as TypeNode).kind !== "group" || allowGroup) return type as TypeNode;
    throw new SignatureError(`${where}: t.group is only for a rest`);
  }
  if (typeof peek(peek(type, "~standard"), "validate") === "function") {
    return schemaType(type as StandardSchema);
  }
  throw new SignatureError(
    `${where}: expected a t.* type or Standard Schema, got ${preview(type)}`,
  );
}
