export { loopSum, statisticsOf } from "./columns/statistics.ts";
export type { Alternative } from "./doubted-rows.ts";
export type { SeenRow } from "./preview.ts";
export { createReport } from "./read.ts";
export type { Figures, Report } from "./report.ts";
export * from "./settings.ts";
export { warningText } from "./warnings.ts";
