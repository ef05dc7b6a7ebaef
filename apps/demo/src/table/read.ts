import { isBlank } from "./cells.ts";
import { Collector } from "./collector.ts";
import type { Column } from "./column.ts";
import { chooseDecimals, decimalDoubt } from "./decimals.ts";
import { decode, detectEncoding, NotUtf8, refuseBySize } from "./decode.ts";
import { declaredDelimiter, detectDelimiter, sampleRows, usualWidth } from "./delimiter.ts";
import { columnNames, detectLayout } from "./header.ts";
import { forEachRow } from "./rows.ts";
import { type Delimiter, type Encoding, type Settings, UnreadableFile } from "./settings.ts";

export interface Table {
  readonly encoding: Encoding;
  readonly delimiter: Delimiter;
  readonly headerRow: number;
  readonly rowCount: number;
  readonly columns: readonly Column[];
  /** All that was left out or guessed. */
  readonly warnings: readonly string[];
}

type OnProgress = (share: number) => void;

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

  const declared = declaredDelimiter(text);
  const chosen = settings.delimiter ?? declared;
  const { delimiter, doubt } = chosen
    ? { delimiter: chosen, doubt: undefined }
    : detectDelimiter(text, isWhole);
  const sample = sampleRows(text, delimiter, isWhole).map((row, index) =>
    declared && index === 0 ? [] : row,
  );
  const { headerRow, firstDataRow } =
    settings.headerRow === undefined
      ? detectLayout(sample)
      : { headerRow: settings.headerRow, firstDataRow: settings.headerRow + 1 };
  if (headerRow > sample.length)
    throw new UnreadableFile(`The header must be among the first ${sample.length} rows.`);

  const header = sample[headerRow - 1] ?? [];
  const shape = {
    firstDataRow,
    ownRows: declared ? [1, headerRow] : [headerRow],
    usualWidth: usualWidth(sample.slice(firstDataRow - 1)),
  };
  const names = columnNames(header, Math.max(header.length, shape.usualWidth));
  const decimalsFor = ({ columns }: Collector) =>
    chooseDecimals(columns, delimiter).map((found) => settings.decimal ?? found);
  const collect = async (earlier: Collector) => {
    const collector = new Collector(names, decimalsFor(earlier), shape);
    await forEachRow(
      decode(file, encoding),
      delimiter,
      (row, number) => collector.add(row, number),
      onProgress,
    );
    return collector;
  };

  const trial = new Collector(names, [], shape);
  for (const [index, row] of sample.entries()) trial.add(row, index + 1);
  let collector = await collect(trial);
  // The cell that settles a decimal mark may come long after the sample.
  const settled = decimalsFor(collector);
  if (collector.columns.some(({ decimal }, index) => decimal !== settled[index]))
    collector = await collect(collector);

  const { columns, rowCount } = collector;
  const numeric = columns.filter((column) => !column.whyNotNumeric());
  const doubts = settings.decimal ? [] : numeric.map((column) => decimalDoubt(column, columns));
  const warnings = [doubt, ...doubts, ...collector.warnings(), ...numeric.flatMap(cellWarnings)];
  return {
    encoding,
    delimiter,
    headerRow,
    rowCount,
    columns,
    warnings: warnings.filter((warning) => warning !== undefined),
  };
}

function cellWarnings({ name, notNumbers, units }: Column): string[] {
  return [
    ...(notNumbers.count > 0 ? [`${name}: left out for not being numbers: ${notNumbers}.`] : []),
    ...(units.size > 1
      ? [
          `${name}: its values have different units (${[...units].join(", ")}), and none was converted.`,
        ]
      : []),
  ];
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
