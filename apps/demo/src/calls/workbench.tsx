import { useState } from "preact/hooks";
import { Editor } from "./editor.tsx";
import type { Program } from "./outcome.ts";
import { Results } from "./results.tsx";
import { load, save } from "./saved.ts";
import { Share } from "./share.tsx";
import { useRun } from "./use-run.ts";

/** A program's editors and results. A recipe's edits are saved under its id. Code from a link has none. */
export function Workbench({ recipe }: { recipe: Program & { id?: string } }) {
  const { id } = recipe;
  const saved = (part: keyof Program) =>
    (id === undefined ? undefined : load(`${id}.${part}`)) ?? recipe[part];
  const [program, setProgram] = useState<Program>(() => ({
    declaration: saved("declaration"),
    calls: saved("calls"),
  }));
  const [resets, setResets] = useState(0);
  const [mayRun, setMayRun] = useState(id !== undefined);
  const [isTyped, setTyped] = useState(false);
  const [run, lastGood] = useRun(program, mayRun);

  const change = (part: keyof Program, text: string) => {
    if (id !== undefined) save(`${id}.${part}`, text === recipe[part] ? undefined : text);
    setProgram((before) => ({ ...before, [part]: text }));
  };
  const reset = () => {
    change("declaration", recipe.declaration);
    change("calls", recipe.calls);
    setResets(resets + 1);
  };

  return (
    <div class="workbench">
      <div class="editors" onFocusIn={() => setTyped(true)} onPointerMove={() => setTyped(true)}>
        <Editor
          key={`declaration ${resets}`}
          label="Declaration"
          program={program}
          part="declaration"
          isTyped={isTyped}
          onChange={(text) => change("declaration", text)}
        />
        <Editor
          key={`calls ${resets}`}
          label="Calls"
          program={program}
          part="calls"
          isTyped={isTyped}
          onChange={(text) => change("calls", text)}
        />
        <button
          type="button"
          onClick={reset}
          disabled={program.declaration === recipe.declaration && program.calls === recipe.calls}
        >
          {id === undefined ? "Undo my edits" : "Reset this recipe"}
        </button>
        <Share program={program} />
      </div>
      <div aria-busy={mayRun && !run}>
        <h3>Results</h3>
        {!mayRun && (
          <div class="card">
            <p>This code came from a link, and has not run. Read it first.</p>
            <button type="button" class="primary" onClick={() => setMayRun(true)}>
              Run this code
            </button>
          </div>
        )}
        {run && <Results run={run} lastGood={lastGood} />}
      </div>
    </div>
  );
}
