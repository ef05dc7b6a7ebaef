import { BindingDiagram } from "./binding-diagram.tsx";
import { hasFailed, type Outcome, type Run } from "./outcome.ts";

const PROMISE_BADGES: Partial<Record<Outcome["state"], string>> = {
  pending: "badge",
  resolved: "badge won",
  rejected: "badge rejected",
};

function OutcomeCard({ outcome }: { outcome: Outcome }) {
  const { code, state, text, explanations } = outcome;
  return (
    <li class="card outcome">
      {PROMISE_BADGES[state] && <span class={`promise ${PROMISE_BADGES[state]}`}>{state}</span>}
      <pre class="call">{code}</pre>
      <pre class={`result ${hasFailed(outcome) ? "problem" : state}`}>{text}</pre>
      {explanations.map((explanation, index) => (
        <BindingDiagram key={index} explanation={explanation} />
      ))}
    </li>
  );
}

/** Code that does not get as far as a result, as while a line is half typed, leaves the last results standing. */
export function Results({ run, lastGood }: { run: Run; lastGood: Run | undefined }) {
  const isStale =
    !!run.problem && run.outcomes.length + run.logs.length === 0 && !!lastGood?.outcomes.length;
  const { outcomes, logs, cut } = isStale ? lastGood : run;
  return (
    <>
      {run.problem && (
        <pre class="problem" role="alert">
          {run.problem}
        </pre>
      )}
      <div class={isStale ? "stale" : undefined}>
        {isStale && <p>These results are from the last code that ran.</p>}
        {logs.length > 0 && (
          <pre class="snippet" role="log" aria-label="Console">
            {[...logs, ...(cut?.logs ? [`… and ${cut.logs} more lines`] : [])].join("\n")}
          </pre>
        )}
        <ol class="outcomes">
          {outcomes.map((outcome, index) => (
            <OutcomeCard key={index} outcome={outcome} />
          ))}
        </ol>
        {!!cut?.outcomes && <p class="muted cut">… and {cut.outcomes} more calls.</p>}
      </div>
    </>
  );
}
