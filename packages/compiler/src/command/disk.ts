import { dirname } from "pathe";
import ts from "typescript";
import type { Files } from "../read/project.ts";

export const DISK: Files = { ...ts.sys, libFolder: dirname(ts.getDefaultLibFilePath({})) };
