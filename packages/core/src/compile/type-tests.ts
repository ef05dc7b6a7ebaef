import { MARKER } from "../binding/markers.ts";
import { ANY_MARKER } from "../routes/reads.ts";
import type { Field } from "../types/fields.ts";
import type { Rule } from "../types/limit.ts";
import type { TypeKind, TypeNode } from "../types/type.ts";
import { isArray, isValidDate } from "../values/objects.ts";

// The tests of types as source. A type that is in neither function is tested by a call of its own `test`.

interface Printer {
  refer(value: unknown, role?: string): string;
  test(type: TypeNode, value: string): string;
}

function ruleSource(
  { name, bound, holds }: Rule,
  parent: TypeNode,
  value: string,
  printer: Printer,
): string {
  if (name === "min") return `${value} >= ${printer.refer(bound, name)}`;
  if (name === "max") return `${value} <= ${printer.refer(bound, name)}`;
  const exact = `${printer.refer(holds, name)}(${value})`;
  if (name === "pattern") return exact;
  // A string has at least half as many code points as its length, and at most as many.
  const sure =
    name === "maxLength" ? `<= ${bound}` : `>= ${Math.max(0, 2 * (bound as number) - 1)}`;
  const ofList = `${value}.length ${name === "maxLength" ? "<=" : ">="} ${bound}`;
  return parent.kind === "array" ? ofList : `(${value}.length ${sure} || ${exact})`;
}

/** An expression, where one is enough. */
export function inlineTest(type: TypeNode, value: string, printer: Printer): string | undefined {
  const { kind, members, subject } = type;
  if (/^(string|number|bigint|boolean|symbol|function)$/.test(kind))
    return `typeof ${value} === "${kind}"`;
  if (kind === "union") return `(${members.map((each) => printer.test(each, value)).join(" || ")})`;
  if (kind === "literal" && !Number.isNaN(subject)) return `${value} === ${printer.refer(subject)}`;
  // Only a guard could hide a `null` from a limit, and it has no test.
  if (kind !== "limit") return undefined;
  const rules = (subject as Rule[]).map((rule) => ruleSource(rule, members[0]!, value, printer));
  return `(${[printer.test(members[0]!, value), ...rules].join(" && ")})`;
}

function fieldSource({ name, type, isRequired }: Field, index: number, printer: Printer): string[] {
  const key = JSON.stringify(name);
  const field = `field${index}`;
  const fits = printer.test(type, field);
  const isThere = type.test!(undefined) ? ` || !(${key} in value)` : "";
  const fails = isRequired ? `!(${fits})${isThere}` : `${field} !== undefined && !(${fits})`;
  return [`const ${field} = value[${key}];`, `if (${fails}) return false;`];
}

/** The statements that test what a `value` of the right kind holds. */
function contentTest({ kind, members, subject }: TypeNode, printer: Printer): string[] {
  const fails = (index: number, item: string) => `!(${printer.test(members[index]!, item)})`;
  switch (kind) {
    case "tuple":
      return [
        `if (value.length !== ${members.length}) return false;`,
        ...members.flatMap((_, at) => [
          `const item${at} = value[${at}];`,
          `if (${fails(at, `item${at}`)}) return false;`,
        ]),
      ];
    case "record":
      return [
        `for (const key in value) { const item = value[key]; if (${fails(0, "item")} && Object.hasOwn(value, key)) return false; }`,
      ];
    case "set":
      return [`for (const item of value) if (${fails(0, "item")}) return false;`];
    case "map":
      return [
        `for (const [key, item] of value) if (${fails(0, "key")} || ${fails(1, "item")}) return false;`,
      ];
    case "fields":
      return (subject as Field[]).flatMap((field, index) => fieldSource(field, index, printer));
    default:
      return members.map(
        (_, at) =>
          `for (let index = ${at}; index < value.length; index += ${members.length}) { const item = value[index]; if (${fails(at, "item")}) return false; }`,
      );
  }
}

/** Most values of a kind pass these, which cost less than the call of the whole test. */
const USUAL_HOLDERS: Partial<Record<TypeKind, string>> = {
  set: "value instanceof Set",
  map: "value instanceof Map",
  fields: '(typeof value === "object" && value !== null)',
};

/** A value that cannot be read is refused. */
function caught(lines: string[]): string[] {
  return ["try {", ...lines.map((line) => `  ${line}`), "} catch {", "  return false;", "}"];
}

/** The lines of a function of `value`, for a type that looks into it. */
export function testBody(type: TypeNode, printer: Printer): string[] | undefined {
  const { kind, isHolder } = type;
  // In the shared test, this symbol meets the objects of every function, and is slow.
  if (type === ANY_MARKER)
    return caught([
      `return typeof value === "object" && value !== null && ${printer.refer(MARKER, "MARKER")} in value && ${printer.refer(type.test, "isMarker")}(value);`,
    ]);
  if (type.test === isValidDate)
    return caught([
      // Through its own method the engine reads the time with no call.
      `if (value?.getTime === ${printer.refer(Date.prototype.getTime, "getTime")} && value instanceof Date) return !Number.isNaN(value.getTime());`,
      `return ${printer.refer(isValidDate, "isValidDate")}(value);`,
    ]);
  if (!isHolder) return undefined;
  const form = kind === "tuple" ? isArray : isHolder;
  const isOfKind = `${printer.refer(form, form.name)}(value)`;
  const usual = Object.hasOwn(USUAL_HOLDERS, kind) ? `${USUAL_HOLDERS[kind]} || ` : "";
  const lines = [
    `if (!(${usual}${isOfKind})) return false;`,
    ...contentTest(type, printer),
    "return true;",
  ];
  return kind === "array" || kind === "tuple" ? lines : caught(lines);
}
