import { useEffect, useState } from "preact/hooks";
import type { Compiled } from "./outcome.ts";
import type { Compilation } from "./types/compiler.ts";

const TYPING_PAUSE_MS = 200;

interface State {
  /** From the last source that compiled. */
  readonly latest?: Compiled & { readonly standalone: string };
  readonly messages: readonly string[];
  readonly hasFailed: boolean;
}

async function compile(source: string): Promise<Compilation | undefined> {
  const { ask, failure, service } = await import("./types/service.ts");
  const broken = failure.then(() => Promise.reject(new Error("it did not load. Reload the page")));
  return Promise.race([ask("compile", () => service.compile(source)), broken]);
}

/** What the compiler makes of a source, as it is edited. */
export function useCompilation(source: string): State {
  const [state, setState] = useState<State>({ messages: [], hasFailed: false });
  useEffect(() => {
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const result = await compile(source).catch(
        (error: Error): Compilation => ({ messages: [`The compiler stopped: ${error.message}.`] }),
      );
      if (!result || !isCurrent) return;
      const { outputs, messages } = result;
      setState((before) => ({
        ...before,
        ...(outputs && { latest: { source, ...outputs } }),
        messages,
        hasFailed: !outputs,
      }));
    }, TYPING_PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [source]);
  return state;
}
