import type { Explanation } from "@variadic/core";

type Parameter = Explanation["parameters"][number];

const SOURCES: Record<Parameter["source"], string> = {
  position: "by position",
  named: "by name",
  options: "options object",
  default: "default",
  derive: "derive",
  partial: "fixed by partial",
  absent: "not given",
};

function originOf({ source, positions, keys }: Parameter): string {
  if (!positions) return SOURCES[source] + (keys ? `: ${keys.join(", ")}` : "");
  const { start, count } = positions;
  return count === 1 ? `argument ${start + 1}` : `arguments ${start + 1} to ${start + count}`;
}

function Flow({ parameter }: { parameter: Parameter }) {
  const { name, kind, source, preview, converted } = parameter;
  return (
    <li class={`flow from-${source}`}>
      <span class="origin">{originOf(parameter)}</span>
      <span class="arrow">
        {preview !== undefined && <code>{preview}</code>}
        {converted && <span class="muted">converted</span>}
      </span>
      <code class="target">{kind === "rest" || kind === "extras" ? `...${name}` : name}</code>
    </li>
  );
}

/** Which overload won, and where each parameter's value came from. */
export function BindingDiagram({ explanation }: { explanation: Explanation }) {
  const { ok, signature, parameters, overloads } = explanation;
  if (!ok && !overloads) return null;
  return (
    <div class="diagram">
      {overloads ? (
        <ul class="overloads" aria-label="Overloads">
          {overloads.map(({ signature, outcome, reason }) => (
            <li key={signature}>
              <span class={`badge ${outcome}`}>{outcome}</span>
              <span>
                <code>{signature}</code> <span class="muted">({reason})</span>
              </span>
            </li>
          ))}
        </ul>
      ) : (
        <code class="muted">{signature}</code>
      )}
      {parameters.length > 0 && (
        <ul class="flows" aria-label="Parameters">
          {parameters.map((parameter) => (
            <Flow key={parameter.name} parameter={parameter} />
          ))}
        </ul>
      )}
    </div>
  );
}
