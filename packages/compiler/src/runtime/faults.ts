import {
  countText,
  missingText,
  mustText,
  OF_KEY,
  type Path,
  pathText,
  UNDEFINED_HINT,
} from "../../../core/src/faults/sentences.ts";
import { ofKind } from "../../../core/src/values/errors.ts";
import { tagOf } from "../../../core/src/values/objects.ts";
import { preview } from "../../../core/src/values/preview.ts";

/** It gives the text of a value. */
export type Show = (value: unknown) => string;

/** Why a call is refused. It gets its words only once it is thrown. */
export interface Fault {
  readonly code: string;
  /** From a parameter into its value. */
  readonly path: Path;
  readonly parameter: string | undefined;
  readonly words: (subject: string, show: Show) => string;
}

export function faultAt(path: Path, code: string, words: Fault["words"]): Fault {
  return { code, path, parameter: path[0] as string | undefined, words };
}

export function wordsFor({ path, words }: Fault, show: Show): string {
  return words(pathText(path), show);
}

export const ArgumentError = /* @__PURE__ */ ofKind(
  "ArgumentError",
  class ArgumentError extends TypeError {
    readonly code: string;
    readonly parameter: string | undefined;

    constructor(name: string, fault: Fault, show: Show = preview) {
      super(`${name}: ${wordsFor(fault, show)}`);
      this.code = fault.code;
      this.parameter = fault.parameter;
    }

    toJSON(): object {
      return { ...this, name: this.name, message: this.message };
    }
  },
);

export function missing(name: string, expected: string, gotUndefined: boolean): Fault {
  const hint = gotUndefined ? UNDEFINED_HINT : "";
  return faultAt([name], "missing", (subject) => missingText(subject, expected) + hint);
}

export function mismatch(path: Path, expected: string, value: unknown): Fault {
  return faultAt(path, "type", (subject, show) => mustText(subject, `be ${expected}`, show(value)));
}

export function outOfRange(path: Path, demand: string, value: unknown): Fault {
  return faultAt(path, "range", (subject, show) => mustText(subject, demand, show(value)));
}

export function wrongCount(name: string, limit: number, expected: string, count: number): Fault {
  const code = count < limit ? "missing" : "surplus";
  return faultAt([name], code, (subject) => countText(subject, limit, expected, count));
}

/** A fault in a value, as one of what holds the value. */
export function within(path: Path, inner: Fault): Fault {
  return faultAt([...path, ...inner.path], inner.code === "range" ? "range" : "type", inner.words);
}

/** The same fault, in the key of a Map's entry. */
export function inKey(fault: Fault): Fault {
  return { ...fault, words: (subject, show) => fault.words(subject + OF_KEY, show) };
}

/** For a path that does not start with its parameter's name. */
export function blaming(parameter: string, fault: Fault): Fault {
  return { ...fault, parameter };
}

export function only<Item>(items: readonly Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}

/** Of the faults of a union's members, that of the one which the caller meant, or else that of the `whole`. */
export function meant(
  faults: readonly Fault[],
  whole: Fault,
  isMarked: readonly boolean[] = [],
): Fault {
  const marked = only(faults.filter((_, index) => isMarked[index]));
  const near = faults.filter(({ code }) => code === "range");
  if (near.length > 0) return marked ?? only(near) ?? { ...whole, code: "range" };
  return marked ?? only(faults.filter(({ path }) => path.length > 0)) ?? whole;
}

/** A bad call of an `async` function rejects, and any other throws. */
export function refuse(plain: unknown, error: Error): Promise<never> {
  if (tagOf(plain) === "AsyncFunction") return Promise.reject(error);
  throw error;
}
