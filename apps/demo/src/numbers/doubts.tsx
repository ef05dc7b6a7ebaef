import type { Alternative, Figures } from "@variadic/reader";
import { useState } from "preact/hooks";
import { figureText } from "../shared/report-text.ts";

/** Adds rows to those that are skipped, or kept. */
export type Settle = (setting: "skip" | "keep", rows: readonly number[]) => void;

const FIRST_SHOWN = 3;

function Doubt({
  column,
  alternative,
  onSettle,
}: {
  column: Figures;
  alternative: Alternative;
  onSettle: Settle;
}) {
  const { rows, text, sum } = alternative;
  const [subject, them] =
    rows.length > 1 ? [`All ${rows.length} rows`, "them"] : [`Row ${rows[0]}`, "it"];
  return (
    <li>
      <span>
        {subject} {text && <q>{text}</q>} may be {rows.length > 1 ? "totals" : "a total"}. The sum
        is <code>{figureText(column.sum)}</code> with {them}, and <code>{figureText(sum)}</code>{" "}
        without.
      </span>
      <span class="choices">
        <button type="button" onClick={() => onSettle("skip", rows)}>
          Leave {them} out
        </button>
        <button type="button" onClick={() => onSettle("keep", rows)}>
          Keep {them}
        </button>
      </span>
    </li>
  );
}

/** The rows that count in a column and may be totals, each with the sum either way. */
export function Doubts({ column, onSettle }: { column: Figures; onSettle: Settle }) {
  const [showsAll, setShowsAll] = useState(false);
  const { alternatives, name } = column;
  // The last is for all the rows together.
  const shown = alternatives.filter(
    (_, at) => showsAll || at < FIRST_SHOWN || at === alternatives.length - 1,
  );
  if (shown.length === 0) return null;
  return (
    <ul class="doubts" aria-label={`Doubts about ${name}`}>
      {shown.map((alternative) => (
        <Doubt
          key={alternative.rows.join()}
          column={column}
          alternative={alternative}
          onSettle={onSettle}
        />
      ))}
      {shown.length < alternatives.length && (
        <li>
          <button type="button" onClick={() => setShowsAll(true)}>
            Show each row
          </button>
        </li>
      )}
    </ul>
  );
}
