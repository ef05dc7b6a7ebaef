// Node 20 runs no TypeScript by itself.

import { tsImport } from "tsx/esm/api";

export default (await tsImport("./worker.ts", import.meta.url)).default;
