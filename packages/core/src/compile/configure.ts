import { refuseValues } from "../faults/error.ts";
import { isPlainObject } from "../values/objects.ts";

// On the global object, so that one call reaches every copy of the library.
const COMPILE = /* @__PURE__ */ Symbol.for("variadic.compile");
const shared = globalThis as { [COMPILE]?: boolean };
/** The setting, where a locked-down host keeps it off the global object. */
let ownSetting: boolean | undefined;

/**
 * With `compile: false`, no function tries to generate code from now on.
 * Use it where a Content Security Policy would report the attempt.
 *
 * @example
 * configure({ compile: false });
 */
export function configure(settings: { readonly compile?: boolean | undefined }): void {
  const isValid =
    isPlainObject(settings) &&
    Object.entries(settings).every(
      ([key, value]) => key === "compile" && (value === undefined || typeof value === "boolean"),
    );
  if (!isValid) refuseValues(configure, "{ compile: boolean }", settings);
  if (!Object.hasOwn(settings, "compile")) return;
  const compile = settings.compile ?? mayCompile();
  ownSetting = Reflect.set(shared, COMPILE, compile) ? undefined : compile;
}

export function mayCompile(): boolean {
  return (ownSetting ?? shared[COMPILE]) !== false;
}
