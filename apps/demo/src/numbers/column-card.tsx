import { rectY, ruleY } from "@observablehq/plot";
import { AS_DOUBLES, codeOf, FIGURES, type Figures, figureText, titleOf } from "@variadic/reader";
import type { Histogram } from "@variadic/wasm";
import { Chart } from "../shared/chart.tsx";

const SHORT = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 4 });

function tickText(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-4)) return value.toExponential(1);
  return size < 1e5 ? String(value) : SHORT.format(value);
}

function HistogramChart({
  name,
  histogram: { edges, counts },
}: {
  name: string;
  histogram: Histogram;
}) {
  const options = () => ({
    height: 130,
    marginTop: 8,
    marginBottom: 22,
    marginLeft: 42,
    x: { label: null, ticks: 4, tickFormat: tickText },
    y: {
      label: null,
      ticks: 3,
      tickFormat: (count: number) => (Number.isInteger(count) ? SHORT.format(count) : ""),
      grid: true,
    },
    marks: [
      rectY(counts, {
        x1: (_, bin) => edges[bin],
        x2: (_, bin) => edges[bin + 1],
        y: (count) => count,
        fill: "var(--accent)",
        insetLeft: 1,
      }),
      ruleY([0]),
    ],
  });
  return (
    <Chart
      label={`Histogram of ${name} from ${edges[0]} to ${edges.at(-1)}. Counts: ${counts.join(", ")}`}
      options={options}
    />
  );
}

/** The loop's sum, marked from the first digit that is wrong. */
function LoopSum({ sum, loopSum, decimals }: Figures) {
  // The decimal answer is not known then, and the loop may happen to have it.
  if (decimals === undefined)
    return <p class="loop muted">The values were {AS_DOUBLES}. The sum is exact for those.</p>;
  if (sum === loopSum) return <p class="loop muted">A plain loop gets the same sum.</p>;
  const [right, wrong] = [String(sum), String(loopSum)];
  const agreeing = Math.max(
    0,
    [...wrong].findIndex((digit, index) => digit !== right[index]),
  );
  return (
    <p class="loop">
      A plain loop sums to{" "}
      <code>
        {wrong.slice(0, agreeing)}
        <mark>{wrong.slice(agreeing)}</mark>
      </code>
    </p>
  );
}

export function ColumnCard({ column, showsCode }: { column: Figures; showsCode: boolean }) {
  return (
    <article class="card column">
      <h3>{titleOf(column)}</h3>
      <HistogramChart name={column.name} histogram={column.histogram} />
      <dl>
        {FIGURES.map((figure) => (
          <div key={figure.key}>
            <dt>{figure.label}</dt>
            <dd data-figure={figure.key}>{figureText(column[figure.key])}</dd>
            {showsCode && (
              <dd class="code">
                <code>{codeOf(figure, column)}</code>
              </dd>
            )}
          </div>
        ))}
      </dl>
      <LoopSum {...column} />
    </article>
  );
}
