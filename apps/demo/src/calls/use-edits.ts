import { useState } from "preact/hooks";
import type { Part, Program } from "./outcome.ts";
import { useSaved } from "./saved.ts";

export interface Edits {
  readonly program: Program;
  change(part: Part, text: string): void;
  /** Goes back to the original, or right after that to the edits. */
  reset(): void;
  readonly canReset: boolean;
  readonly isReset: boolean;
}

/** The visitor's edits of a program, which are saved under `id`. */
export function useEdits(id: string, original: Program): Edits {
  const [declaration, setDeclaration] = useSaved(`${id}.declaration`, original.declaration);
  const [calls, setCalls] = useSaved(`${id}.calls`, original.calls);
  const [discarded, setDiscarded] = useState<Program>();
  const isEdited = declaration !== original.declaration || calls !== original.calls;
  const isReset = !isEdited && !!discarded;
  return {
    program: { declaration, calls },
    change: (part, text) => (part === "calls" ? setCalls : setDeclaration)(text),
    reset() {
      const next = isReset ? discarded : original;
      setDiscarded(isReset ? undefined : { declaration, calls });
      setDeclaration(next.declaration);
      setCalls(next.calls);
    },
    canReset: isEdited || isReset,
    isReset,
  };
}
