import { useMemo, useState } from "preact/hooks";
import "../styles/opening.css";
import { coloured } from "./colours.ts";
import { Editor } from "./editor.tsx";
import { ResetButton } from "./reset-button.tsx";
import { Results } from "./results.tsx";
import { useCompilation } from "./use-compilation.ts";
import { useEdits } from "./use-edits.ts";
import { useRun } from "./use-run.ts";

const ORIGINAL = {
  declaration: `/** @integer @minimum 1 @maximum 65535 */
type Port = number;

/** A server's address. @variadic skipByType */
export function url(
  host: string,
  port: Port = 80,
  { tls = false } = {},
) {
  return (tls ? "https://" : "http://") + host + ":" + port;
}`,
  calls: `url("db", { tls: true });
url("db", { tsl: true });
url("db", 70000);`,
};

const OUTPUTS = { declared: "Declaration", standalone: "Standalone" } as const;

function Code({ label, code }: { label: string; code: string | undefined }) {
  const parts = useMemo(() => code && coloured(code), [code]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so it has to take the focus.
    <section class="output" aria-label={label} tabIndex={0}>
      <pre>
        {parts || (
          <span class="muted">
            {code === undefined ? "Waiting for the compiler…" : "No function is marked."}
          </span>
        )}
      </pre>
    </section>
  );
}

/** An ordinary function, beside what the real compiler makes of it. */
export function Opening() {
  const edits = useEdits("function", ORIGINAL);
  const { declaration: source, calls } = edits.program;
  const [output, setOutput] = useState<keyof typeof OUTPUTS>("declared");
  const [isTyped, setTyped] = useState(false);
  const { latest, messages, hasFailed } = useCompilation(source);
  const program = { declaration: latest?.[output] ?? "", calls, compiled: latest };
  const [run, lastGood] = useRun(program, !!latest);
  return (
    <section class="intro" aria-labelledby="reason">
      <h1 id="reason">An ordinary function is enough</h1>
      <p class="lead">
        Tag a TypeScript function <code>@variadic</code>. It gains run-time checks, named arguments
        and a tool's schema, all from its own signature.
      </p>
      <div class="workbench">
        <div class="editors" onFocusIn={() => setTyped(true)}>
          <Editor
            label="Your function"
            program={{ declaration: source, calls: "" }}
            part="declaration"
            isTyped={isTyped}
            onChange={(text) => edits.change("declaration", text)}
          />
          {messages.length > 0 && (
            <pre class="problem notes" role="status">
              {messages.join("\n")}
            </pre>
          )}
          <Editor
            label="Try it"
            program={program}
            part="calls"
            isTyped={isTyped && !!latest}
            onChange={(text) => edits.change("calls", text)}
          />
          <div class={hasFailed ? "stale" : undefined} aria-busy={!run}>
            {run && (
              <Results
                run={{
                  ...run,
                  outcomes: run.outcomes.map((each) => ({ ...each, explanations: [] })),
                }}
                lastGood={lastGood}
              />
            )}
          </div>
          <ResetButton edits={edits} label="Reset the function" />
        </div>
        <div class={hasFailed ? "outputs stale" : "outputs"}>
          <div class="editor-head">
            <h3>What the compiler writes</h3>
            <fieldset class="switch">
              <legend class="unseen">Output</legend>
              {Object.entries(OUTPUTS).map(([value, label]) => (
                <label key={value}>
                  <input
                    type="radio"
                    name="output"
                    checked={value === output}
                    onChange={() => setOutput(value as typeof output)}
                  />
                  {label}
                </label>
              ))}
            </fieldset>
          </div>
          <Code label="The compiler's output" code={latest?.[output]} />
          <h3>Its schema as a tool</h3>
          <Code label="The tool's schema" code={run?.schemas ?? lastGood?.schemas} />
        </div>
      </div>
      <p class="install">
        <code>npm install git+file:///path/to/your/clone</code> <a href="#docs">Read the docs</a>
      </p>
    </section>
  );
}
