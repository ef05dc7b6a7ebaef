import { useState } from "preact/hooks";
import { BindingDiagram } from "./binding-diagram.tsx";
import { Editor } from "./editor.tsx";
import type { Outcome, Program } from "./outcome.ts";
import { load, save } from "./saved.ts";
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

/** One recipe's editors and results. Edits are saved under its id. */
export function Workbench({ recipe }: { recipe: Program & { id: string } }) {
  const saved = (part: keyof Program) => load(`${recipe.id}.${part}`) ?? recipe[part];
  const [program, setProgram] = useState<Program>(() => ({
    declaration: saved("declaration"),
    calls: saved("calls"),
  }));
  const [resets, setResets] = useState(0);
  const run = useRun(program);

  const change = (part: keyof Program, text: string) => {
    save(`${recipe.id}.${part}`, text === recipe[part] ? undefined : text);
    setProgram((before) => ({ ...before, [part]: text }));
  };
  const reset = () => {
    change("declaration", recipe.declaration);
    change("calls", recipe.calls);
    setResets(resets + 1);
  };

  return (
    <div class="workbench">
      <div>
        <Editor
          key={`declaration ${resets}`}
          label="Declaration"
          initial={program.declaration}
          onChange={(text) => change("declaration", text)}
        />
        <Editor
          key={`calls ${resets}`}
          label="Calls"
          initial={program.calls}
          onChange={(text) => change("calls", text)}
        />
        <button
          type="button"
          onClick={reset}
          disabled={program.declaration === recipe.declaration && program.calls === recipe.calls}
        >
          Reset this recipe
        </button>
      </div>
      <div aria-busy={!run}>
        <h2>Results</h2>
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
