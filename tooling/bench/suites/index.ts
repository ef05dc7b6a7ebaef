import type { Suite } from "../harness/case.ts";
import { CALL_GRID } from "./call-grid.ts";
import { CALL_TYPES } from "./call-types.ts";
import { CALL_SUITE } from "./calls.ts";
import { COLUMN_SUITES } from "./columns.ts";
import { COMPILER_SUITE } from "./compiler.ts";
import { ENGINE_SUITE } from "./engines.ts";
import { EVERYDAY_SUITES } from "./everyday.ts";
import { FILE_SUITE } from "./files.ts";
import { HEADLINE_SUITES } from "./headlines.ts";
import { LIBRARY_SUITE } from "./library.ts";
import { NAMES_SUITE } from "./names.ts";
import { NUMBER_GRID } from "./number-grid.ts";
import { NUMBER_SUITES } from "./numbers.ts";
import { TABLE_SUITE } from "./tables.ts";
import { WINDOW_SUITES } from "./windows.ts";

export const SUITES: Record<string, Suite> = {
  calls: CALL_SUITE,
  "call-grid": CALL_GRID,
  "call-types": CALL_TYPES,
  compiler: COMPILER_SUITE,
  library: LIBRARY_SUITE,
  names: NAMES_SUITE,
  "number-grid": NUMBER_GRID,
  ...EVERYDAY_SUITES,
  tables: TABLE_SUITE,
  files: FILE_SUITE,
  ...COLUMN_SUITES,
  ...WINDOW_SUITES,
  engines: ENGINE_SUITE,
  ...NUMBER_SUITES,
  ...HEADLINE_SUITES,
};
