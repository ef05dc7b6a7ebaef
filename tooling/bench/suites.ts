import { CALL_SUITE } from "./calls.ts";
import type { Suite } from "./case.ts";
import { NUMBER_SUITES } from "./numbers.ts";

export const SUITES: Record<string, Suite> = { calls: CALL_SUITE, ...NUMBER_SUITES };
