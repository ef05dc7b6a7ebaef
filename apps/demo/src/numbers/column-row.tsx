import type { Figures } from "@variadic/reader";
import { useRef, useState } from "preact/hooks";
import { FIGURES, figureText, titleOf } from "../shared/report-text.ts";
import { ColumnDetails } from "./column-details.tsx";
import { Doubts, type Settle } from "./doubts.tsx";

const IN_ROW = FIGURES.filter(([key]) => ["count", "sum", "mean", "median"].includes(key));

function Sparkline({ counts }: { counts: readonly number[] }) {
  const tallest = Math.max(...counts);
  return (
    <svg
      class="sparkline"
      viewBox={`0 0 ${counts.length} 1`}
      preserveAspectRatio="none"
      aria-hidden="true"
    >
      {counts.map((count, bin) => {
        // A bin of one value stays visible beside a bin of a million.
        const height = count && Math.max(0.05, count / tallest);
        return <rect key={bin} x={bin} y={1 - height} width={0.85} height={height} />;
      })}
    </svg>
  );
}

/** A column's main figures in one row, which opens to the rest. */
export function ColumnRow({ column, onSettle }: { column: Figures; onSettle: Settle }) {
  const [isOpen, setOpen] = useState(false);
  const summary = useRef<HTMLElement>(null);
  const settle: Settle = (...choice) => {
    // The button that has the focus is about to go.
    summary.current!.focus({ preventScroll: true });
    onSettle(...choice);
  };
  return (
    <div>
      <details class="column" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary ref={summary}>
          <span class="name">{titleOf(column)}</span>
          <Sparkline counts={column.histogram.counts} />
          {IN_ROW.map(([key, label]) => (
            <span key={key} class="figure">
              <small>{label}</small> <span data-figure={key}>{figureText(column[key])}</span>
            </span>
          ))}
        </summary>
        {isOpen && <ColumnDetails column={column} />}
      </details>
      <Doubts column={column} onSettle={settle} />
    </div>
  );
}
