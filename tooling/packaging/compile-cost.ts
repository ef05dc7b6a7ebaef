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

function program(imports: string, declaration: string, calls: readonly string[]): string {
  const one = [`export const f# = ${declaration};`, ...calls.map((call) => `f#(${call});`)].join(
    "\n",
  );
  const all = Array.from({ length: 200 }, (_, index) => one.replaceAll("#", String(index)));
  return [imports, ...all].join("\n");
}

const OURS = 'import { fn, named, t } from "@variadic/core";';
const IMPLEMENTED = `${SIGNATURE}.implement(({ host#, port# }) => host# + port#)`;

/** Each has 200 functions of four parameters and an option, and calls each five times. */
export const COST_PROGRAMS = {
  zod: program('import { z } from "zod";', ZOD, ORDINARY_CALLS),
  ordinary: program(OURS, IMPLEMENTED, ORDINARY_CALLS),
  wrapped: program(
    OURS,
    `${SIGNATURE}.wrap((host, port, secure, label) => host + port)`,
    ORDINARY_CALLS,
  ),
  mixed: program(OURS, IMPLEMENTED, MIXED_CALLS),
};
