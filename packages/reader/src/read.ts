// A file is read in three stages: its cells, the role of each row, and the columns.

import { backend } from "@variadic/wasm";
import { isBlank } from "./cells/cell.ts";
import { decode, detectEncoding, headOf, NotUtf8 } from "./cells/decode.ts";
import { detectDialect, sampleRows } from "./cells/dialect.ts";
import { pastedList } from "./cells/pasted-list.ts";
import { RowStream } from "./cells/rows.ts";
import { chooseDecimals } from "./columns/decimals.ts";
import { columnWarnings } from "./columns/doubts.ts";
import { statisticsOf } from "./columns/statistics.ts";
import { alternativesFor, doubtWarning } from "./doubted-rows.ts";
import { type Hindsight, Pass } from "./pass.ts";
import type { Report } from "./report.ts";
import { type Encoding, type Settings, UnreadableFile } from "./settings.ts";

/** Mostly enough to settle the decimal marks. */
const TRIAL_LENGTH = 1 << 15;

type OnProgress = (share: number) => void;

async function readAs(
  file: Blob,
  encoding: Encoding,
  settings: Settings,
  onProgress: OnProgress,
): Promise<Report> {
  const [head, isWhole] = await headOf(file, encoding);
  if (isWhole && isBlank(head))
    throw new UnreadableFile("The file is empty: it holds only blank lines.");
  if (/^\s*(\{\s*"|\[\s*[[{"]|<[?!]\w|<(html|table|svg))/i.test(head))
    throw new UnreadableFile("This is not a CSV or TSV file: it looks like JSON, HTML or XML.");
  const list = isWhole && !settings.delimiter && pastedList(head);
  if (list) {
    const column = new Blob([list.join("\n")]);
    return {
      ...(await readAs(column, "utf-8", { ...settings, delimiter: "none" }, onProgress)),
      encoding,
    };
  }

  const { dialect, doubts, skipped } = detectDialect(head, isWhole, settings.delimiter);
  const { delimiter } = dialect;
  if (settings.headerRow) {
    const sampled = sampleRows(head, dialect, isWhole).length;
    if (settings.headerRow > sampled)
      throw new UnreadableFile(`The header must be among the first ${sampled} rows.`);
  }
  const hindsightOf = ({ columns, declared }: Pass): Hindsight => ({
    decimals: chooseDecimals(columns, delimiter),
    declaredMissing: [...declared.keys()],
  });
  const run = async (hindsight: Hindsight, isTrial: boolean) => {
    const pass = new Pass(delimiter, settings, hindsight);
    const rows = new RowStream(dialect, (row) => pass.visit(row));
    let start = skipped;
    if (isTrial) rows.write(head.slice(start, start + TRIAL_LENGTH), false);
    else
      for await (const [text, progress] of decode(file, encoding)) {
        rows.write(text.slice(start), progress === 1);
        start = 0;
        onProgress(progress);
      }
    rows.end();
    return pass;
  };

  const guess = hindsightOf(await run({ decimals: [], declaredMissing: [] }, true));
  let pass = await run(guess, false);
  // The cell that settles a decimal mark, or the remark that declares a code, may come at the very end.
  const known = hindsightOf(pass);
  const isMisread =
    !settings.decimal && pass.columns.some(({ decimal }, at) => decimal !== known.decimals[at]);
  if (isMisread || String(known.declaredMissing) !== String(guess.declaredMissing))
    pass = await run(known, false);

  const { columns, headerRow, rowCount } = pass;
  const doubted = pass.doubtedRows();
  const preview = pass.preview.rows();
  if (isWhole && preview.length === 1 && columns.every(({ count }) => count === 0))
    throw new UnreadableFile("The file has only a header, and no rows of data.");
  return {
    encoding,
    delimiter,
    headerRow,
    rowCount,
    backend: backend(),
    preview,
    warnings: [
      ...doubts,
      ...pass.warnings(),
      ...doubtWarning(doubted, settings),
      ...columnWarnings(columns, settings),
    ],
    numeric: columns
      .filter((column) => !column.whyNotNumeric())
      .map((column) => {
        const { name, missing, decimal, units, hasLongCells } = column;
        const figures = statisticsOf(column.values(), !hasLongCells);
        return {
          name,
          missing,
          decimal,
          unit: [...units].join(" "),
          ...figures,
          alternatives: alternativesFor(column, doubted, figures.decimals),
        };
      }),
    others: columns.flatMap((column) => {
      const reason = column.whyNotNumeric();
      return reason ? `${column.name} (${reason})` : [];
    }),
  };
}

/** Reads a CSV or TSV file in chunks. It throws `UnreadableFile` where no figure could be trusted. */
export async function createReport(
  file: Blob,
  settings: Settings = {},
  onProgress: OnProgress = () => {},
): Promise<Report> {
  const detected = await detectEncoding(file);
  try {
    return await readAs(file, settings.encoding ?? detected, settings, onProgress);
  } catch (error) {
    if (!(error instanceof NotUtf8)) throw error;
    if (settings.encoding)
      throw new UnreadableFile("The file is not valid UTF-8. Choose another encoding.");
    const report = await readAs(file, "windows-1252", settings, onProgress);
    const text =
      "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.";
    return { ...report, warnings: [{ text }, ...report.warnings] };
  }
}
