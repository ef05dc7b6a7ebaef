import { describeReading, NO_NUMBERS, type Report } from "@variadic/reader";
import { useState } from "preact/hooks";
import { ColumnCard } from "./column-card.tsx";
import { PreviewTable } from "./preview-table.tsx";

/** Drawing thousands of charts at once would freeze the page. */
const PAGE_SIZE = 48;

export function Results({ report }: { report: Report }) {
  const { numeric, others, warnings } = report;
  const [showsCode, setShowsCode] = useState(false);
  const [shown, setShown] = useState(PAGE_SIZE);
  return (
    <>
      <p role="status">
        {describeReading(report)} Back end: <strong data-backend>{report.backend}</strong>.
        {others.length > 0 && <span class="muted"> Not numeric: {others.join(", ")}.</span>}
      </p>
      {warnings.length > 0 && (
        <ul class="warnings" aria-label="Warnings">
          {warnings.map((warning) => (
            <li key={warning}>{warning}</li>
          ))}
        </ul>
      )}
      {report.preview.length > 0 && <PreviewTable rows={report.preview} />}
      {numeric.length === 0 ? (
        <p class="problem" role="alert">
          {NO_NUMBERS}
        </p>
      ) : (
        <label class="toggle">
          <input type="checkbox" checked={showsCode} onChange={() => setShowsCode(!showsCode)} />
          Show the code for each figure
        </label>
      )}
      {showsCode && (
        <pre class="snippet">
          {
            'import { histogram, max, mean, median, min, quantile, stddev, sum, summary } from "@variadic/wasm";\n'
          }
          {
            "const values = cells.filter((cell) => cell !== null);\nhistogram(values, { bins: 20 });"
          }
        </pre>
      )}
      <div class="columns">
        {numeric.slice(0, shown).map((column) => (
          <ColumnCard key={column.name} column={column} showsCode={showsCode} />
        ))}
      </div>
      {numeric.length > shown && (
        <button type="button" onClick={() => setShown(shown + PAGE_SIZE)}>
          Show more of the {numeric.length} columns
        </button>
      )}
    </>
  );
}
