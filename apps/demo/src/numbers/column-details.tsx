import { rectY, ruleY } from "@observablehq/plot";
import type { Figures } from "@variadic/reader";
import { useState } from "preact/hooks";
import { Chart } from "../shared/chart.tsx";
import { AS_DOUBLES, FIGURES, type FigureKey, figureText } from "../shared/report-text.ts";
import { axisTicks } from "./ticks.ts";

const SHORT = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });
const MARGIN = 44;

function codeOf(key: FigureKey, { decimals }: Figures): string {
  if (key === "count") return "values.length";
  if (key === "missing") return "cells.length - values.length";
  const p = key === "q1" ? 0.25 : key === "q3" ? 0.75 : undefined;
  const takesDecimals = decimals !== undefined && !["stddev", "min", "max"].includes(key);
  const options = [p && `p: ${p}`, takesDecimals && `decimals: ${decimals}`].filter(Boolean);
  return `${p ? "quantile" : key}(values${options.length > 0 ? `, { ${options.join(", ")} }` : ""})`;
}

function HistogramChart({ name, histogram: { edges, counts } }: Figures) {
  const options = (width: number) => {
    const ticks = axisTicks(edges[0]!, edges.at(-1)!, width - 2 * MARGIN);
    return {
      height: 210,
      marginTop: 10,
      marginBottom: 22,
      marginLeft: MARGIN,
      marginRight: MARGIN,
      x: { label: null, ticks: [...ticks.keys()], tickFormat: (tick: number) => ticks.get(tick) },
      y: {
        label: null,
        ticks: 3,
        // A 0 would run into the first label below it.
        tickFormat: (count: number) =>
          count > 0 && Number.isInteger(count) ? SHORT.format(count) : "",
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
    };
  };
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

export function ColumnDetails({ column }: { column: Figures }) {
  const [showsCode, setShowsCode] = useState(false);
  return (
    <div class="details">
      <dl>
        {FIGURES.map(([key, label]) => (
          <div key={key}>
            <dt>{label}</dt>
            <dd data-detail={key}>{figureText(column[key])}</dd>
            {showsCode && (
              <dd class="code">
                <code>{codeOf(key, column)}</code>
              </dd>
            )}
          </div>
        ))}
      </dl>
      <div>
        <HistogramChart {...column} />
        <LoopSum {...column} />
        <label class="toggle">
          <input type="checkbox" checked={showsCode} onChange={() => setShowsCode(!showsCode)} />
          Show the code for each figure
        </label>
      </div>
    </div>
  );
}
