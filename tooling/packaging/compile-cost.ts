// `#` stands for the number of the function.
const ORDINARY_CALLS = [
  '"db"',
  '"db", 1',
  '"db", undefined, true',
  '"db", 1, true, "main"',
  '"db", 1, true, "main", { timeout#: 1 }',
];
const MIXED_CALLS = [
  '"db"',
  '"db", 1, true',
  '"db", { timeout#: 1 }',
  '"db", named({ label#: "main" })',
  'named({ host#: "db", port#: 1 })',
];

// Each function has names of its own, so that the compiler can share nothing between them.
const SIGNATURE = `fn("f#").param("host#", t.string).param("port#", t.int, { default: # })
  .param("secure#", t.boolean, { default: false }).param("label#", t.string, { optional: true })
  .option("timeout#", t.number, { default: 30 })`;
const ZOD = `z.function({ input: [z.string(), z.int().default(#), z.boolean().default(false),
  z.string().optional(), z.object({ timeout#: z.number().default(30) }).optional()] })
  .implement((host, port) => host + port)`;

const SKIPPING = `fn("f#").skipByType().param("file#", t.string).param("args#", t.array(t.string), { default: [] })
  .param("options#", shape(fn("options").option("cwd#", t.string, { optional: true }).option("timeout#", t.int, { default: # })), { default: {} })
  .param("done#", t.funcOf<(error: Error | null, output#: string) => void>(), { optional: true })
  .wrap((file, args, options, done) => file)`;
// zod skips nothing, so its callers keep the places.
const ZOD_SKIPPING = `z.function({ input: [z.string(), z.array(z.string()).default([]),
  z.strictObject({ cwd#: z.string().optional(), timeout#: z.int().default(#) }).prefault({}),
  z.custom<(error: Error | null, output#: string) => void>().optional()] })
  .implement((file, args, options, done) => file)`;
const UNSKIPPED_CALLS = [
  '"ls"',
  '"ls", ["-l"]',
  '"ls", undefined, { cwd#: "/" }',
  '"ls", undefined, undefined, (error, output) => output.trim()',
  '"ls", ["-l"], { timeout#: 1 }, (error, output) => output.trim()',
];
const SKIPPING_CALLS = [
  '"ls"',
  '"ls", ["-l"]',
  '"ls", { cwd#: "/" }',
  '"ls", (error, output) => output.trim()',
  '"ls", ["-l"], { timeout#: 1 }, (error, output) => output.trim()',
];

function program(imports: string, declaration: string, calls: readonly string[]): string {
  const one = [`export const f# = ${declaration};`, ...calls.map((call) => `f#(${call});`)].join(
    "\n",
  );
  const all = Array.from({ length: 200 }, (_, index) => one.replaceAll("#", String(index)));
  return [imports, ...all].join("\n");
}

const OURS = 'import { fn, named, shape, t } from "@variadic/core";';
const IMPLEMENTED = `${SIGNATURE}.implement(({ host#, port# }) => host# + port#)`;

/** Each has 200 functions of four parameters and one or two options, and calls each five times. */
export const COST_PROGRAMS = {
  zod: program('import { z } from "zod";', ZOD, ORDINARY_CALLS),
  ordinary: program(OURS, IMPLEMENTED, ORDINARY_CALLS),
  wrapped: program(
    OURS,
    `${SIGNATURE}.wrap((host, port, secure, label) => host + port)`,
    ORDINARY_CALLS,
  ),
  mixed: program(OURS, IMPLEMENTED, MIXED_CALLS),
  zodSkipping: program('import { z } from "zod";', ZOD_SKIPPING, UNSKIPPED_CALLS),
  skipping: program(OURS, SKIPPING, SKIPPING_CALLS),
};
