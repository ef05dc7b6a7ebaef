import { type Report, warningText } from "@variadic/reader";
import { useState } from "preact/hooks";
import { describeReading, NO_NUMBERS } from "../shared/report-text.ts";
import { ColumnRow } from "./column-row.tsx";
import { controlFor } from "./controls.ts";
import type { Settle } from "./doubts.tsx";

/** Drawing thousands of rows at once would freeze the page. */
const PAGE_SIZE = 48;

export function Results({ report, onSettle }: { report: Report; onSettle: Settle }) {
  const { numeric, others } = report;
  // A doubt about a row stands beside the sum that it affects.
  const warnings = report.warnings.filter(({ isOfRows }) => !isOfRows);
  const [shown, setShown] = useState(PAGE_SIZE);
  const showWarnings = () => document.getElementById("warnings")!.focus();
  return (
    <>
      {numeric.length === 0 && (
        <p class="problem" role="alert">
          {NO_NUMBERS}
        </p>
      )}
      {numeric.length > 0 && warnings.length > 0 && (
        <button type="button" class="to-warnings" onClick={showWarnings}>
          Read {warnings.length === 1 ? "the warning" : `the ${warnings.length} warnings`} on these
          figures
        </button>
      )}
      <div class="columns">
        {numeric.slice(0, shown).map((column) => (
          <ColumnRow key={column.name} column={column} onSettle={onSettle} />
        ))}
      </div>
      {numeric.length > shown && (
        <button type="button" onClick={() => setShown(shown + PAGE_SIZE)}>
          Show more of the {numeric.length} columns
        </button>
      )}
      <p role="status" class="muted">
        {describeReading(report)} Back end: <span data-backend>{report.backend}</span>.
        {others.length > 0 && ` Not numeric: ${others.join(", ")}.`}
      </p>
      {warnings.length > 0 && (
        <ul id="warnings" class="warnings" aria-label="Warnings" tabIndex={-1}>
          {warnings.map((warning, index) => (
            <li key={index}>{warningText(warning, controlFor)}</li>
          ))}
        </ul>
      )}
    </>
  );
}
