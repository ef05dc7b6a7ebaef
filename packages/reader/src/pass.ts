import { kindOf } from "./cells/cell.ts";
import { isComment, usualWidth } from "./cells/dialect.ts";
import type { Row } from "./cells/rows.ts";
import { Column } from "./columns/column.ts";
import { alignHeader, uniqueName } from "./columns/names.ts";
import type { DoubtedRow } from "./doubted-rows.ts";
import { Preview } from "./preview.ts";
import { layoutOf } from "./roles/header.ts";
import { isOrdinary, type Rule, ruleFor } from "./roles/rules.ts";
import { Suspects } from "./roles/suspects.ts";
import { Table } from "./roles/table.ts";
import { type Decimal, type Delimiter, rowsIn, type Settings } from "./settings.ts";
import { Findings, type Warning } from "./warnings.ts";

const DECLARATION =
  /missing|no[ _-]?(data|value)|fill[ _]?value|not available|invalid|\b(nan?|null)\b/i;
/** Negative or a run of nines, unlike the count in "3 missing". */
const DECLARED_CODE = /(?<![\w.-])(-\d+(\.\d+)?|9{3,}(\.9+)?|99\.9+)(?![\w-]|\.\d)/g;

/** What only the cells further down may show, and a pass has to know from the start. */
export interface Hindsight {
  readonly decimals: readonly Decimal[];
  readonly declaredMissing: readonly string[];
}

/** One reading of a file's rows. It gives each row its role, and sends the data to the columns. */
export class Pass {
  readonly columns: Column[] = [];
  /** By their headers. */
  private readonly tables = new Map<string, Table>();
  private readonly suspects = new Map<Table, Suspects>();
  readonly preview = new Preview();
  /** The values that remarks declare to be missing, each with its row. */
  readonly declared = new Map<string, number>();
  headerRow = 0;
  rowCount = 0;
  private lastRow = 0;
  private table: Table | undefined;
  private readonly names = new Map<string, number>();
  private readonly doubts: (Warning | undefined)[] = [];
  private readonly found = new Map<string, [Rule, Findings]>();
  private readonly isSkipped: (row: number) => boolean;
  private readonly isKept: (row: number) => boolean;

  constructor(
    private readonly delimiter: Delimiter,
    private readonly settings: Settings,
    private readonly hindsight: Hindsight,
  ) {
    [this.isSkipped, this.isKept] = [rowsIn(settings.skip), rowsIn(settings.keep)];
  }

  visit(row: Row): void {
    const table = this.table ?? this.open(row);
    this.lastRow = row.number;
    if (row === table.layout.header) this.preview.add(row, table, "header");
    else this.judge(row, table);
  }

  /** A row's role is that in the file as it is written, so that correcting one row changes no other. */
  private judge(row: Row, table: Table): void {
    const suspects = this.suspects.get(table)!;
    table.read(row);
    const subject = { row, table, signs: suspects.signsOf(row), delimiter: this.delimiter };
    const rule = isOrdinary(subject) ? undefined : ruleFor(subject);
    const role = rule?.[0] ?? "data";
    const isSkipped = this.isSkipped(row.number);
    const isSettled = isSkipped || this.isKept(row.number);
    if (role === "data") table.count(suspects.count(row, subject.signs));
    else suspects.leaveOut(row, subject.signs, role === "total");
    if (role === "total") table.lastTotal = row.number;

    if (rule && !isSettled) this.note(rule, row);
    if (role === "table" && !isSettled) {
      this.open(row);
      this.visit(row);
    } else if (isSkipped || (role !== "data" && !isSettled))
      this.preview.add(row, table, isSkipped ? "skipped" : `left out ${rule![1]}`);
    else {
      this.rowCount++;
      table.add(row);
      this.preview.add(row, table, undefined);
    }
  }

  /** The rows that were counted and may be derived from others, each with its value in each column of its table. */
  doubtedRows(): DoubtedRow[] {
    return Array.from(this.suspects, ([{ columns }, suspects]) =>
      suspects.doubted().map(({ number, cells }) => ({
        number,
        text: cells.join(" ").trim(),
        values: new Map(
          columns.map((column, at) => [column, column.read(cells[at]).correct(cells[at]).value]),
        ),
      })),
    )
      .flat()
      .sort((a, b) => a.number - b.number);
  }

  warnings(): Warning[] {
    const rows = Array.from(this.found.values(), ([[role, reason], found]): Warning => {
      if (role === "data")
        return {
          text: `Counted as data, though ${reason}: ${found}.`,
          remedy: ["To leave a row out", "skip"],
        };
      const verb = role === "table" ? "Read" : "Left out";
      return { text: `${verb} ${reason}: ${found}.`, remedy: ["To count a row", "keep"] };
    });
    const notes = Array.from(
      this.declared,
      ([code, row]): Warning => ({
        text: `The file declares ${code} missing, in row ${row}, so it was not counted.`,
        remedy: ["To count it", "skip", row],
      }),
    );
    return [
      ...this.doubts.filter((doubt) => doubt !== undefined),
      ...rows,
      ...notes,
      ...this.idleSettings(),
    ];
  }

  /** A correction that changed nothing was probably mistyped. */
  private idleSettings(): Warning[] {
    const { missing = [], skip = "", keep = "" } = this.settings;
    const isUnused = (mark: string, at: number) =>
      kindOf(mark) !== "missing" && !this.columns.some(({ usedMarks }) => usedMarks.has(at));
    const beyond = `${skip},${keep}`
      .split(",")
      .filter((range) => Math.min(...range.split("-").map(Number)) > this.lastRow);
    return [
      ...missing
        .filter(isUnused)
        .map((mark) => `No cell is ${JSON.stringify(mark)}, so that made none missing.`),
      ...beyond.map((range) => `There is no row ${range.trim()}: the last is ${this.lastRow}.`),
    ].map((text) => ({ text }));
  }

  private note(rule: Rule, { number, cells }: Row): void {
    const [role, reason] = rule;
    const text = cells.join(" ").trim();
    if (!this.found.has(reason)) this.found.set(reason, [rule, new Findings()]);
    this.found.get(reason)![1].add(number, text);
    const isProse = cells.length === 1 || isComment(cells) || this.table!.rowCount === 0;
    if (role === "remark" && isProse && DECLARATION.test(text))
      for (const [code] of text.matchAll(DECLARED_CODE)) this.declared.set(code, number);
  }

  /** A header that has come before continues its table. */
  private open(top: Row): Table {
    const { settings, hindsight } = this;
    const layout = this.table ? layoutOf(top, false) : layoutOf(top, true, settings.headerRow);
    const width = usualWidth(layout.sample);
    const [header, doubt] = alignHeader(
      layout.header?.cells ?? [],
      layout.sample.filter(({ length }) => length === width),
      this.delimiter === "spaces",
    );
    if (!this.table) this.headerRow = layout.header?.number ?? 0;
    const key = JSON.stringify(header);
    if (!this.tables.has(key)) {
      const columns = Array.from({ length: Math.max(header.length, width, 1) }, (_, index) => {
        const decimal = settings.decimal ?? hindsight.decimals[this.columns.length] ?? "point";
        this.columns.push(
          new Column(
            uniqueName(header[index] ?? "", index, this.names),
            decimal,
            hindsight.declaredMissing,
            settings.missing ?? [],
          ),
        );
        return this.columns.at(-1)!;
      });
      const table = new Table(layout, columns, width);
      this.tables.set(key, table);
      this.suspects.set(
        table,
        new Suspects(table, (row) => this.isSkipped(row) || this.isKept(row)),
      );
      this.doubts.push(layout.doubt, doubt);
    }
    this.table = Object.assign(this.tables.get(key)!, { layout });
    return this.table;
  }
}
