import { isBlank, isDate, isNumber, isYear } from "./cells.ts";
import { Collector, type Shape } from "./collector.ts";
import type { Column } from "./column.ts";
import { chooseDecimals } from "./decimals.ts";
import { decode, detectEncoding, NotUtf8, refuseBySize } from "./decode.ts";
import {
  declaredDelimiter,
  detectDelimiter,
  detectQuoting,
  isComment,
  sampleRows,
  usualWidth,
} from "./delimiter.ts";
import { columnWarnings } from "./doubts.ts";
import { alignHeader, columnNames, detectLayout, isColumnOf, type Layout } from "./header.ts";
import { pastedList } from "./pasted-list.ts";
import type { SeenRow } from "./preview.ts";
import { forEachRow, type Row } from "./rows.ts";
import { type Delimiter, type Encoding, type Settings, UnreadableFile } from "./settings.ts";

export interface Table {
  readonly encoding: Encoding;
  readonly delimiter: Delimiter;
  readonly headerRow: number;
  readonly rowCount: number;
  readonly columns: readonly Column[];
  /** The first and the last rows, as they were read. */
  readonly preview: readonly SeenRow[];
  /** All that was left out or guessed. */
  readonly warnings: readonly string[];
}

type OnProgress = (share: number) => void;

function layoutOf(sample: readonly Row[], delimiter: Delimiter, { headerRow }: Settings): Layout {
  if (headerRow !== undefined) return { headerRow, firstDataRow: headerRow + 1 };
  const layout = detectLayout(sample.map((row) => (isComment(row, delimiter) ? [] : row)));
  // Scientific files give their names in the last comment.
  const above = sample[layout.firstDataRow - 2] ?? [];
  const names = above.filter((cell) => cell !== "#");
  const isHeader =
    layout.headerRow === 0 &&
    names.length > 1 &&
    isComment(above, delimiter) &&
    names.length === usualWidth(sample.slice(layout.firstDataRow - 1));
  return isHeader
    ? { headerRow: layout.firstDataRow - 1, firstDataRow: layout.firstDataRow }
    : layout;
}

async function readAs(
  file: Blob,
  encoding: Encoding,
  settings: Settings,
  onProgress: OnProgress,
): Promise<Table> {
  const { text, progress } = (await decode(file, encoding).next()).value;
  const isWhole = progress === 1;
  if (isWhole && isBlank(text))
    throw new UnreadableFile("The file is empty: it holds only blank lines.");
  if (/^\s*(\{\s*"|\[\s*[[{"]|<[?!]\w|<(html|table|svg))/i.test(text)) {
    throw new UnreadableFile("This is not a CSV or TSV file: it looks like JSON, HTML or XML.");
  }

  const list = isWhole && !settings.delimiter && pastedList(text);
  if (list) {
    const table = await readAs(
      new Blob([list.join("\n")]),
      "utf-8",
      { ...settings, delimiter: "none" },
      onProgress,
    );
    return { ...table, encoding };
  }

  const declared = declaredDelimiter(text);
  const chosen = settings.delimiter ?? declared;
  const { delimiter, doubt } = chosen
    ? { delimiter: chosen, doubt: undefined }
    : detectDelimiter(text, isWhole);
  const dialect = { delimiter, isQuoted: detectQuoting(text, delimiter, isWhole) };
  const sample = sampleRows(text, dialect, isWhole).map((row, index) =>
    declared && index === 0 ? [] : row,
  );
  const written = sample.filter((row) => !row.every(isBlank));
  if (isWhole && written.length === 1 && !written[0]!.some(isNumber))
    throw new UnreadableFile("The file has only a header, and no rows of data.");
  const { headerRow, firstDataRow, doubt: headerDoubt } = layoutOf(sample, delimiter, settings);
  if (headerRow > sample.length)
    throw new UnreadableFile(`The header must be among the first ${sample.length} rows.`);

  const data = sample
    .slice(Math.max(0, firstDataRow - 1))
    .filter((row) => !row.every(isBlank) && !isComment(row, delimiter));
  const [header, namesDoubt] = alignHeader(sample[headerRow - 1] ?? [], data, delimiter);
  const shape: Shape = {
    delimiter,
    headerRow,
    firstDataRow,
    declaringRow: declared ? 1 : 0,
    usualWidth: usualWidth(data),
    isDated:
      usualWidth(data) > 1 &&
      isColumnOf(data, 0, (cell) => (isDate(cell) && /[\dZ]\s*$/.test(cell)) || isYear(cell)),
  };
  const names = columnNames(header, Math.max(header.length, shape.usualWidth));
  const decimalsFor = ({ columns }: Collector) =>
    chooseDecimals(columns, delimiter).map((found) => settings.decimal ?? found);
  const collect = async (earlier: Collector) => {
    const collector = new Collector(names, decimalsFor(earlier), shape, settings);
    await forEachRow(
      decode(file, encoding),
      dialect,
      (row, number) => collector.add(row, number),
      onProgress,
    );
    collector.finish();
    return collector;
  };

  const trial = new Collector(names, [], shape, settings);
  for (const [index, row] of sample.entries()) trial.add(row, index + 1);
  trial.finish();
  let collector = await collect(trial);
  // The cell that settles a decimal mark may come long after the sample.
  const settled = decimalsFor(collector);
  if (collector.columns.some(({ decimal }, index) => decimal !== settled[index]))
    collector = await collect(collector);

  const { columns, rowCount } = collector;
  const quotes = dialect.isQuoted
    ? undefined
    : "Some quotes stand alone, so all were read as ordinary characters.";
  const warnings = [
    doubt,
    quotes,
    headerDoubt,
    namesDoubt,
    ...collector.warnings(),
    ...columnWarnings(columns, settings),
  ];
  return {
    encoding,
    delimiter,
    headerRow,
    rowCount,
    columns,
    preview: collector.preview.rows(columns),
    warnings: warnings.filter((warning) => warning !== undefined),
  };
}

/** Reads a CSV or TSV file in chunks. It throws `UnreadableFile` where no figure could be trusted. */
export async function readTable(
  file: Blob,
  settings: Settings = {},
  onProgress: OnProgress = () => {},
): Promise<Table> {
  refuseBySize(file);
  const detected = await detectEncoding(file);
  try {
    return await readAs(file, settings.encoding ?? detected, settings, onProgress);
  } catch (error) {
    if (!(error instanceof NotUtf8)) throw error;
    if (settings.encoding)
      throw new UnreadableFile("The file is not valid UTF-8. Choose another encoding.");
    const table = await readAs(file, "windows-1252", settings, onProgress);
    const guess =
      "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.";
    return { ...table, warnings: [guess, ...table.warnings] };
  }
}
