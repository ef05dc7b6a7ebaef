import { nameText, quote } from "../values/preview.ts";
import { sharedSetting } from "../values/shared-setting.ts";

/** The warning of a call that gave a deprecated parameter, or used a former name. */
export interface Deprecation {
  readonly message: string;
  /** The function's name. */
  readonly name: string;
  /** The parameter's name of today. */
  readonly parameter: string;
}

/** A warning that is due once its call is known to bind. */
export interface Notice {
  readonly warning: Deprecation;
  /** The name that it is about, and those that its function has warned of. */
  readonly subject: string;
  readonly warned: Set<string>;
}

/** `key` is the name that the call used. */
export function deprecationText(
  owner: string,
  key: string,
  { name, deprecated }: { readonly name: string; readonly deprecated: boolean | string },
  isFormer: boolean,
): string {
  const renaming = isFormer ? `; use ${quote(name)}` : "";
  const advice = typeof deprecated === "string" && deprecated !== "" ? `: ${deprecated}` : "";
  return `${nameText(owner)}: ${quote(key)} is deprecated${renaming}${advice}`;
}

export const ON_DEPRECATED =
  /* @__PURE__ */ sharedSetting<(warning: Deprecation) => void>("onDeprecated");

interface Host {
  readonly process?: { readonly emitWarning?: (message: string, type: string) => void };
  readonly console?: { warn(message: string): void };
}

function tellHost({ message }: Deprecation): void {
  const host = globalThis as Host;
  if (host.process?.emitWarning) host.process.emitWarning(message, "DeprecationWarning");
  else host.console?.warn(message);
}

export function warn(warning: Deprecation): void {
  (ON_DEPRECATED.get() ?? tellHost)(warning);
}

export function announce(notices: readonly Notice[]): void {
  for (const { warning, subject, warned } of notices) {
    if (warned.has(subject)) continue;
    warned.add(subject);
    warn(warning);
  }
}
