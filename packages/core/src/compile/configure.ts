import { type Deprecation, ON_DEPRECATED } from "../faults/deprecation.ts";
import { refuseValues } from "../faults/error.ts";
import { isPlainObject } from "../values/objects.ts";
import { sharedSetting } from "../values/shared-setting.ts";

const COMPILE = /* @__PURE__ */ sharedSetting<boolean>("compile");

interface Configuration {
  /** With `false`, no function tries to generate code from now on. Use it where a Content Security Policy would report the attempt. */
  readonly compile?: boolean | undefined;
  /** It gets each warning of a deprecated parameter or a former name. `undefined` leaves them to the host again. */
  readonly onDeprecated?: ((warning: Deprecation) => void) | undefined;
}

const TYPES: Record<keyof Configuration, string> = { compile: "boolean", onDeprecated: "function" };

/**
 * Settings for every function, of every copy of the library.
 *
 * @example
 * configure({ compile: false });
 */
export function configure(settings: Configuration): void {
  const isValid = ([key, value]: [string, unknown]) =>
    Object.hasOwn(TYPES, key) &&
    (value === undefined || typeof value === TYPES[key as keyof Configuration]);
  if (!isPlainObject(settings) || !Object.entries(settings).every(isValid))
    refuseValues(configure, "{ compile?: boolean, onDeprecated?: function }", settings);
  const { compile, onDeprecated }: Configuration = settings;
  if (Object.hasOwn(settings, "compile")) COMPILE.set(compile ?? mayCompile());
  if (Object.hasOwn(settings, "onDeprecated")) ON_DEPRECATED.set(onDeprecated);
}

export function mayCompile(): boolean {
  return COMPILE.get() !== false;
}
