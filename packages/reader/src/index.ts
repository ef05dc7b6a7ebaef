export { loopSum } from "./loop-sum.ts";
export type { SeenRow } from "./preview.ts";
export { createReport } from "./report.ts";
export * from "./report-data.ts";
export * from "./settings.ts";
