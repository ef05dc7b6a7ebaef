import { formatWithOptions, inspect } from "node-inspect-extracted";

const MAX_TEXT = 2000;

const clipped = (text: string) => (text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text);

/** An error has no stack here, as that would be the playground's own. */
const shown = (value: unknown) =>
  value instanceof Error ? `${value.name}: ${value.message}` : value;

/** A browser keeps the state of these classes in getters, which `inspect` does not look at. */
export function describePlatformObjects(): void {
  function describe(this: Record<PropertyKey, unknown>, _depth: number, options: object): string {
    const fields: Record<string, unknown> = {};
    for (const key in this) if (typeof this[key] !== "function") fields[key] = this[key];
    const content = Symbol.iterator in this ? Object.fromEntries(this as never) : fields;
    return `${this[Symbol.toStringTag]} ${inspect(content, options)}`;
  }
  for (const { prototype } of [URL, URLSearchParams, Headers, Blob, Request, Response, AbortSignal])
    Object.defineProperty(prototype, inspect.custom, { value: describe });
}

/** As Node prints it. */
export function textOf(value: unknown): string {
  return clipped(value instanceof Error ? String(shown(value)) : inspect(value));
}

function tableOf(data: object): string {
  const rows = Object.entries(data).map(([key, row]) => ({
    "(index)": key,
    ...(Object(row) === row ? row : { Values: row }),
  }));
  const names = [...new Set(rows.flatMap(Object.keys))];
  const cellOf = (row: Record<string, unknown>, name: string) =>
    name === "(index)"
      ? String(row[name])
      : name in row
        ? inspect(row[name], { breakLength: Infinity })
        : "";
  const lines = [names, ...rows.map((row) => names.map((name) => cellOf(row, name)))];
  const widths = names.map((_, at) =>
    lines.reduce((widest, line) => Math.max(widest, line[at]!.length), 0),
  );
  return lines
    .map((line) =>
      line
        .map((cell, at) => cell.padEnd(widths[at]!))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

/** It has every method of the real one. Those that print do so through `print`. */
export function createConsole(print: (text: () => string) => void): object {
  const log = (...values: unknown[]) =>
    print(() => clipped(formatWithOptions({}, ...values.map(shown))));
  const counts = new Map<string, number>();
  const starts = new Map<string, number>();
  const timeLog = (label = "default") =>
    log(`${label}: ${(performance.now() - starts.get(label)!).toFixed(1)} ms`);
  const logging = [
    "log",
    "info",
    "warn",
    "error",
    "debug",
    "trace",
    "dirxml",
    "group",
    "groupCollapsed",
  ];
  return {
    ...Object.fromEntries(Object.keys(console).map((name) => [name, () => {}])),
    ...Object.fromEntries(logging.map((name) => [name, log])),
    dir: (value: unknown, options?: object) => print(() => clipped(inspect(value, options))),
    table: (data: unknown) =>
      Object(data) === data ? print(() => clipped(tableOf(data as object))) : log(data),
    assert: (holds: unknown, ...values: unknown[]) =>
      holds ? undefined : log("Assertion failed", ...values),
    count: (label = "default") =>
      log(`${label}: ${counts.set(label, (counts.get(label) ?? 0) + 1).get(label)}`),
    countReset: (label = "default") => void counts.delete(label),
    time: (label = "default") => void starts.set(label, performance.now()),
    timeLog,
    timeEnd: timeLog,
  };
}
