import type { Constant } from "../model/model.ts";

// Source text. A user's text only ever enters it through `quote` or `docComment`.

const WIDTH = 90;

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\u2028\u2029]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16)}`,
  );
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, "  ");
}

function fitsLine(text: string): boolean {
  return text.length <= WIDTH && !text.includes("\n");
}

function lines(open: string, items: readonly string[], close: string): string {
  // No comma may follow a rest parameter.
  const end = close.startsWith(")") && /^\.\.\./m.test(items.at(-1) ?? "") ? "" : ",";
  return `${open}\n${indent(items.join(",\n"))}${end}\n${close}`;
}

/** On one line if they fit, and otherwise each on its own. */
export function list(open: string, items: readonly string[], close: string, pad = ""): string {
  const line = items.length > 0 ? `${open}${pad}${items.join(", ")}${pad}${close}` : open + close;
  return fitsLine(line) ? line : lines(open, items, close);
}

export function call(callee: string, ...args: string[]): string {
  const last = args.at(-1) ?? "";
  const head = `${callee}(${args
    .slice(0, -1)
    .map((arg) => `${arg}, `)
    .join("")}`;
  // A last object that has its own lines can start on the call's.
  const canHug =
    fitsLine(head) && (last.startsWith("{\n") || (args.length === 1 && last.startsWith('"')));
  return canHug ? `${head}${last})` : list(`${callee}(`, args, ")");
}

export function chain(start: string, steps: readonly string[]): string {
  const line = start + steps.join("");
  return steps.length <= 2 && fitsLine(line) ? line : [start, ...steps.map(indent)].join("\n");
}

export function quotedIfNeeded(name: string): string {
  return isIdentifier(name) ? name : quote(name);
}

/** Only a computed `__proto__` is a key like any other. */
export function key(name: string): string {
  return name === "__proto__" ? `[${quote(name)}]` : quotedIfNeeded(name);
}

export function object(entries: readonly (readonly [string, string])[]): string {
  const items = entries.map(([name, value]) => `${key(name)}: ${value}`);
  return list("{", items, "}", " ");
}

export function member(owner: string, name: string): string {
  return isIdentifier(name) ? `${owner}.${name}` : `${owner}[${quote(name)}]`;
}

export function constant(value: Constant): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null)
    return Object.is(value, -0) ? "-0" : String(value);
  if (Array.isArray(value)) return list("[", value.map(constant), "]");
  return object(Object.entries(value).map(([name, each]) => [name, constant(each)]));
}

/** Empty settings are left out, and long ones get their own lines before the other arguments do. */
export function callWithSettings(
  callee: string,
  args: readonly string[],
  settings: Readonly<Record<string, Constant>>,
): string {
  const entries = Object.entries(settings).map(([name, value]) => `${name}: ${constant(value)}`);
  if (entries.length === 0) return call(callee, ...args);
  const compact = call(callee, ...args, list("{", entries, "}", " "));
  const opened = call(callee, ...args, lines("{", entries, "}"));
  return fitsLine(compact) || opened.startsWith(`${callee}(\n`) ? compact : opened;
}

export function docComment(comment: readonly string[]): string {
  const safe = comment.map((line) => line.replaceAll("*/", "*\\/"));
  if (safe.length <= 1) return safe.map((line) => `/** ${line} */\n`).join("");
  return `/**\n${safe.map((line) => `${` * ${line}`.trimEnd()}\n`).join("")} */\n`;
}

/** `result` is all that follows the parameters. */
export function heading(start: string, parameters: readonly string[], result: string): string {
  const line = `${start}(${parameters.join(", ")})${result}`;
  return parameters.length === 0 || fitsLine(line)
    ? line
    : lines(`${start}(`, parameters, `)${result}`);
}

export function block(head: string, statements: readonly string[]): string {
  return `${head} {\n${indent(statements.join("\n"))}\n}`;
}

/** An `if` or a `for`. It has braces only if it needs them. */
export function governing(head: string, statements: readonly string[]): string {
  const [first] = statements;
  if (statements.length > 1 || /^(if|for|const) /.test(first!)) return block(head, statements);
  return fitsLine(`${head} ${first}`) ? `${head} ${first}` : `${head}\n${indent(first!)}`;
}

/** Operands on one line if they fit, and otherwise each on its own. */
export function operation(operator: "&&" | "||", operands: readonly string[]): string {
  const line = operands.join(` ${operator} `);
  return fitsLine(line) ? line : operands.join(` ${operator}\n    `);
}

export function angled(items: readonly string[]): string {
  return items.length > 0 ? list("<", items, ">").replace(/,\n>$/, "\n>") : "";
}
