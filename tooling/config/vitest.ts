/** vitest would leave one core idle, which is half of a small machine. */
export const ALL_CORES = { maxWorkers: "100%" };
