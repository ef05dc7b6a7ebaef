import { type Expected, type Secrecy, strictest } from "../faults/secrecy.ts";
import { SignatureError } from "../values/errors.ts";
import type { JSONSchema } from "../values/json-schema.ts";
import { isArray, peek } from "../values/objects.ts";
import { preview } from "../values/preview.ts";
import type { SchemaIssue } from "../values/schema-issue.ts";
import {
  ACCEPTED,
  type Check,
  type EntriesOf,
  isRefusal,
  parsed,
  REJECTED,
  rejected,
} from "./check-result.ts";
import type { StandardSchema } from "./type-level.ts";
import { userCheck } from "./user-check.ts";

// A registered symbol, so that a type from one copy of the library works in another.
const IS_TYPE = /* @__PURE__ */ Symbol.for("variadic.type");

export type PrimitiveKind =
  "string" | "number" | "int" | "bigint" | "boolean" | "symbol" | "function";
export type TypeKind =
  | PrimitiveKind
  | "object"
  | "any"
  | "literal"
  | "instance"
  | "date"
  | "array"
  | "tuple"
  | "record"
  | "set"
  | "map"
  | "fields"
  | "limit"
  | "union"
  | "guard"
  | "convert"
  | "group"
  | "shape"
  | "schema";

export type TypeTest = (value: unknown) => boolean;

/** A type at run time. */
export interface TypeNode extends Expected {
  readonly kind: TypeKind;
  /** The types that it is made of: those of its items, the parent of a guard or a limit, or `[to, from]`. */
  readonly members: readonly TypeNode[];
  /** The literal, class, predicate, schema, limits or fields, or a shape's declaration. */
  readonly subject: unknown;
  /** Whether the body gets an accepted value unchanged. */
  readonly plain: boolean;
  /** What the secrets of the shapes in it ask for. */
  readonly secrecy: Secrecy;
  /** Whether it has in it a record, a Map or a shape with extras, whose keys are the caller's. */
  readonly holdsRecord: boolean;
  /** Whether it has a limit in it. */
  readonly isLimited: boolean;
  /** Of a type that looks into a value: whether that is of its kind, whatever it holds. */
  readonly isHolder: TypeTest | undefined;
  /** How deep types nest in it. */
  readonly depth: number;
  readonly check: Check;
  /** Of a plain type that runs no user's code: its check, which may be repeated or skipped. */
  readonly test: TypeTest | undefined;
  /** Of a conversion between types that have tests: its output for a value that needs it, or an error. */
  readonly convertAtOnce: ((value: unknown) => unknown) | undefined;
}

export type Entries = EntriesOf<TypeNode>;

/** What a type can ask for while it describes itself. */
export interface Describing {
  /** No literal or pattern may show. */
  readonly isHidden: boolean;
  readonly isDraft07: boolean;
  jsonOf(member: TypeNode): JSONSchema;
  /** The schema that only the boundaries can make: of a shape, or of a Standard Schema. */
  embed(type: TypeNode): JSONSchema;
}

/** How a kind of type reads at the boundaries. It stands beside its rule, and only they bring it into a bundle. */
export interface Description {
  /** It follows "must be" in an issue. Without it, the type's text does. */
  readonly phrase: string | undefined;
  /** The JSON values that the type accepts. */
  json(type: TypeNode, context: Describing): JSONSchema;
}

/** A type that is no more than its test. */
export interface TestedType extends TypeNode {
  readonly test: TypeTest;
}

/** Checks call each other, and deeper ones would overflow the stack. */
const MAX_DEPTH = 2000;
/** A shape makes a whole call, which takes more of the stack. */
export const SHAPE_DEPTH = 8;

export function depthOf(types: readonly TypeNode[]): number {
  return types.reduce((deepest, { depth }) => Math.max(deepest, depth), -1);
}

export function checkedType(
  kind: TypeKind,
  text: string,
  check: Check,
  members: readonly TypeNode[] = [],
  subject?: unknown,
  plain = false,
): TypeNode {
  const node = {
    [IS_TYPE]: true,
    kind,
    text,
    members,
    subject,
    plain,
    quotesValues:
      kind === "literal"
        ? subject !== null && subject !== undefined
        : members.some((member) => member.quotesValues),
    secrecy: strictest(members.map((member) => member.secrecy)),
    holdsRecord: members.some((member) => member.holdsRecord),
    isLimited: members.some((member) => member.isLimited),
    isHolder: kind === "array" ? isArray : undefined,
    depth: 1 + depthOf(members),
    check,
    test: undefined,
    convertAtOnce: undefined,
  };
  return node;
}

/** `explain` can say why the test failed. */
export function testedType(
  kind: TypeKind,
  text: string,
  test: TypeTest,
  members?: readonly TypeNode[],
  subject?: unknown,
  explain: Check = () => REJECTED,
): TestedType {
  const check: Check = (value) => {
    if (test(value)) return ACCEPTED;
    // A getter may answer otherwise when it is asked again.
    const grounds = explain(value);
    return isRefusal(grounds) ? grounds : REJECTED;
  };
  return { ...checkedType(kind, text, check, members, subject, true), test };
}

interface SchemaAnswer {
  readonly value?: unknown;
  readonly issues?: readonly SchemaIssue[];
}

export function schemaCheck(validate: (value: unknown) => unknown): Check {
  return userCheck(
    "schema",
    validate as (value: unknown) => SchemaAnswer,
    (answer) => (answer.issues ? rejected([], answer.issues) : parsed(answer.value)),
    // zod answers with a promise in both cases.
    "its schema either threw or is asynchronous",
  );
}

function schemaType(schema: StandardSchema): TypeNode {
  const standard = schema["~standard"];
  const check = schemaCheck((value) => standard.validate(value));
  return checkedType("schema", `${standard.vendor} schema`, check, [], schema);
}

export const SCHEMA_DESCRIPTION: Description = {
  phrase: "a valid value",
  json: (type, { embed }) => embed(type),
};

/** The text of a type, in brackets where something is to follow several members. */
export function bracketed({ kind, text }: TypeNode): string {
  const isClosed = kind === "limit" || kind === "tuple" || /^(record|set|map)$/.test(kind);
  return !isClosed && text.includes(" ") ? `(${text})` : text;
}

export function isType(value: unknown): boolean {
  return peek(value, IS_TYPE) === true;
}

/** Checks what a user gave as a type. `where` names the place for the error. */
export function toNode(type: unknown, where: string, allowGroup?: boolean): TypeNode {
  if (isType(type)) {
    const { kind, depth } = type as TypeNode;
    if (kind === "group" && !allowGroup)
      throw new SignatureError(`${where}: t.group is only for a rest`);
    if (depth <= MAX_DEPTH) return type as TypeNode;
    const limit = `${MAX_DEPTH} levels, or ${MAX_DEPTH / SHAPE_DEPTH} shapes`;
    throw new SignatureError(`${where}: a type can nest at most ${limit}`);
  }
  if (typeof peek(peek(type, "~standard"), "validate") === "function") {
    return schemaType(type as StandardSchema);
  }
  throw new SignatureError(
    `${where}: expected a t.* type or Standard Schema, got ${preview(type)}`,
  );
}

/** Whether it takes some of what its one member does. */
export function isRefined({ kind }: TypeNode): boolean {
  return kind === "guard" || kind === "limit";
}
