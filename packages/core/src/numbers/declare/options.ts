import type { Parameter } from "../../signature/declaration.ts";

/** An option of a numeric function, and the key to its value. */
export interface Option<Value = unknown> extends Parameter {
  /** For the compiler only. */
  readonly "~value"?: Value;
}

/**
 * What a call gives by name: `options.get(DDOF)`. A call has few names, so they form a chain. An object
 * for each function would have as many forms, which the engine reads slowly in the code that they share.
 */
export class Options {
  constructor(
    readonly parameter?: Parameter,
    readonly value?: unknown,
    readonly earlier?: Options,
  ) {}

  with(parameter: Parameter, value: unknown): Options {
    return new Options(parameter, value, this);
  }

  /** What was given, or else the default. */
  get<Value>(option: Option<Value>): Value {
    for (let link: Options = this; link.earlier !== undefined; link = link.earlier)
      if (link.parameter === option) return link.value as Value;
    return option.default as Value;
  }

  /** Whether each value passes its type's test. */
  areValid(): boolean {
    for (let link: Options = this; link.earlier !== undefined; link = link.earlier)
      if (!link.parameter!.type.test!(link.value)) return false;
    return true;
  }
}

export const NO_OPTIONS = /* @__PURE__ */ new Options();
