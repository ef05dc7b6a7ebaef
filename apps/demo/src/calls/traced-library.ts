import * as library from "@variadic/core";

type Explainable = Parameters<typeof library.explain>[0];

function hasSignature(value: unknown): value is Explainable {
  try {
    library.signatureOf(value as never);
    return true;
  } catch {
    return false;
  }
}

/** The library, with every outermost call of a declared function explained to `record` first. */
export function traceLibrary(record: (explanation: library.Explanation) => void): object {
  let depth = 0;

  function explained<Result>(target: Explainable, args: unknown[], call: () => Result): Result {
    if (depth++ === 0) {
      try {
        record(library.explain(target, args));
      } catch {
        // A guard that throws will throw in the call too, where it is shown.
      }
    }
    try {
      return call();
    } finally {
      depth--;
    }
  }

  /** For a function that may return a signature or a declared function. */
  function tracing(make: (...args: never[]) => unknown, self?: unknown) {
    return (...args: never[]) => trace(make.apply(self, args));
  }

  function trace(value: unknown): unknown {
    if (!hasSignature(value)) return value;
    if (typeof value === "function") {
      return new Proxy(value, {
        apply: (target, self, args) =>
          trace(explained(value, args, () => Reflect.apply(target, self, args))),
      });
    }
    return new Proxy(value, {
      get(target, key) {
        const member = Reflect.get(target, key);
        return typeof member === "function" ? tracing(member, target) : member;
      },
    });
  }

  return {
    ...Object.fromEntries(Object.entries(library).map(([name, value]) => [name, trace(value)])),
    fn: tracing(library.fn),
    overload: tracing(library.overload),
    partial: tracing(library.partial),
    bind: (target: Explainable, args: unknown[]) =>
      explained(target, args, () => library.bind(target, args)),
    // Explaining reads the values too, so a one-shot iterator has to be kept.
    spread: (values: Iterable<unknown>) =>
      library.spread(values && "next" in Object(values) ? [...values] : values),
  };
}
