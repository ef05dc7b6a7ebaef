import type { Edits } from "./use-edits.ts";

/** After a reset it undoes that, and so keeps the focus. */
export function ResetButton({ edits, label }: { edits: Edits; label: string }) {
  return (
    <button type="button" onClick={edits.reset} disabled={!edits.canReset}>
      {edits.isReset ? "Bring my edits back" : label}
    </button>
  );
}
