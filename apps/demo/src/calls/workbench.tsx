import { useState } from "preact/hooks";
import { BindingDiagram } from "./binding-diagram.tsx";
import { Editor } from "./editor.tsx";
import type { Outcome, Program } from "./outcome.ts";
import { load, save } from "./saved.ts";
import { Share } from "./share.tsx";
import { useRun } from "./use-run.ts";

function OutcomeCard({ code, threw, text, explanations }: Outcome) {
  return (
    <li class="card outcome">
      <pre class="call">{code}</pre>
      <pre class={threw ? "result problem" : "result"}>{text}</pre>
      {explanations.map((explanation, index) => (
        <BindingDiagram key={index} explanation={explanation} />
      ))}
    </li>
  );
}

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
  const run = useRun(program, mayRun);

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
        <h2>Results</h2>
        {!mayRun && (
          <div class="card">
            <p>This code came from a link, and has not run. Read it first.</p>
            <button type="button" class="primary" onClick={() => setMayRun(true)}>
              Run this code
            </button>
          </div>
        )}
        {run?.problem && (
          <pre class="problem" role="alert">
            {run.problem}
          </pre>
        )}
        {run && run.logs.length > 0 && <pre class="snippet">{run.logs.join("\n")}</pre>}
        <ol class="outcomes">
          {run?.outcomes.map((outcome, index) => (
            <OutcomeCard key={index} {...outcome} />
          ))}
        </ol>
      </div>
    </div>
  );
}
