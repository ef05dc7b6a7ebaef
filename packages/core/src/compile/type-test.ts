import { markerKind } from "../binding/markers.ts";
import type { TypeNode } from "../types/type.ts";
import type { Refer } from "./source.ts";

const TYPEOF_KINDS = ["string", "number", "bigint", "boolean", "function"];

/** `null` and `undefined` count as objects here. */
export function mayAcceptObjects(type: TypeNode): boolean {
  const { kind, members } = type;
  if (kind === "union" || kind === "guard" || kind === "convert")
    return members.some(mayAcceptObjects);
  if (kind === "literal") return type.accepts(null) || type.accepts(undefined);
  return !(kind === "int" || TYPEOF_KINDS.includes(kind));
}

/** An expression for `type.accepts(variable)`. */
export function typeTest(type: TypeNode, variable: string, refer: Refer): string {
  const { kind, members } = type;
  if (TYPEOF_KINDS.includes(kind)) return `typeof ${variable}==="${kind}"`;
  if (kind === "union")
    return `(${members.map((member) => typeTest(member, variable, refer)).join("||")})`;
  if (kind === "literal" && !Number.isNaN(type.subject))
    return `${variable}===${refer(type.subject)}`;
  if (kind === "guard" && type.plain) {
    return `(${typeTest(members[0]!, variable, refer)}&&${refer(type.subject)}(${variable}))`;
  }
  return kind === "any" ? "true" : `${refer(type.accepts)}(${variable})`;
}

/** The start of a conjunction that keeps `named` and `spread` from passing as values of `type`. */
export function notMarker(type: TypeNode, variable: string, refer: Refer): string {
  return mayAcceptObjects(type) ? `!${refer(markerKind)}(${variable})&&` : "";
}
