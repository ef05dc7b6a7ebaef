import { useState } from "preact/hooks";
import { Editor } from "./editor.tsx";
import type { Program } from "./outcome.ts";
import { ResetButton } from "./reset-button.tsx";
import { Results } from "./results.tsx";
import { Share } from "./share.tsx";
import { useEdits } from "./use-edits.ts";
import { useRun } from "./use-run.ts";

/** A program's editors and results. Its edits are saved under `id`. */
export function Workbench({
  id,
  original,
  isLinked,
}: {
  id: string;
  original: Program;
  isLinked: boolean;
}) {
  const edits = useEdits(id, original);
  const { program, change } = edits;
  const [mayRun, setMayRun] = useState(!isLinked);
  const [isTyped, setTyped] = useState(false);
  const [run, lastGood] = useRun(program, mayRun);
  return (
    <>
      {!mayRun && (
        <div class="card consent">
          <p>This code came from a link, and has not run. Read it first.</p>
          <button type="button" class="primary" onClick={() => setMayRun(true)}>
            Run this code
          </button>
        </div>
      )}
      <div class="workbench playground">
        <div class="editors" onFocusIn={() => setTyped(true)} onPointerMove={() => setTyped(true)}>
          <Editor
            label="Declaration"
            program={program}
            part="declaration"
            isTyped={isTyped}
            onChange={(text) => change("declaration", text)}
          />
          <Editor
            label="Calls"
            program={program}
            part="calls"
            isTyped={isTyped}
            onChange={(text) => change("calls", text)}
          />
          <ResetButton edits={edits} label={isLinked ? "Undo my edits" : "Reset this recipe"} />
          <Share program={program} />
        </div>
        <div aria-busy={mayRun && !run}>
          <h3>Results</h3>
          {run && <Results run={run} lastGood={lastGood} />}
        </div>
      </div>
    </>
  );
}
