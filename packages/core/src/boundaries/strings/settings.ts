import { oneOf, type Setting } from "../settings.ts";

export type FromStringsSettings = {
  /** Only keys that start with it are read, and without it. */
  readonly prefix?: string | undefined;
  /** What becomes of keys that name nothing. The default is "error". */
  readonly unknown?: "error" | "ignore" | undefined;
  /** What becomes of different values for a parameter that takes one. The default is "error". */
  readonly repeats?: "error" | "last" | undefined;
  /** Splits a text for a rest or an array. */
  readonly separator?: string | undefined;
};

export const STRINGS_SETTINGS: Record<keyof FromStringsSettings, Setting> = {
  prefix: { text: "string", accepts: (value) => typeof value === "string" },
  unknown: /* @__PURE__ */ oneOf("error", "ignore"),
  repeats: /* @__PURE__ */ oneOf("error", "last"),
  separator: { text: "string", accepts: (value) => typeof value === "string" && value !== "" },
};
