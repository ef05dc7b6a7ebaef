import type { Case, Measurement, Suite, Target } from "./case.ts";

export type Row = Record<string, Measurement>;

export function figure(value: number): string {
  return value >= 100
    ? Math.round(value).toLocaleString("en")
    : value.toPrecision(value < 10 ? 2 : 3);
}

function ratioText({ ours, peer, atMost }: Target, row: Row, showsTarget: boolean): string {
  const ratio = row[ours]!.nanoseconds / row[peer]!.nanoseconds;
  const target = ` (at most ${Number(atMost.toPrecision(2))}${ratio <= atMost ? "" : ", **missed**"})`;
  return `${ours} ${ratio.toPrecision(ratio < 1 ? 2 : 3)}× ${peer}${showsTarget ? target : ""}`;
}

function cell({ reportsMemory }: Case, measurement: Measurement | undefined): string {
  if (!measurement) return "";
  return (
    figure(measurement.nanoseconds) +
    (reportsMemory ? ` (+${Math.round(measurement.extraMegabytes)} MB)` : "")
  );
}

function ratioTable({ columns = [], cases }: Suite, rows: readonly Row[]): string[][] {
  const ratios = rows.map(({ ours, peer }) => (ours!.nanoseconds / peer!.nanoseconds).toFixed(2));
  const lines = cases.flatMap(({ name }, index) =>
    index % columns.length === 0 ? [[name, ...ratios.slice(index, index + columns.length)]] : [],
  );
  return [["", ...columns], ...lines];
}

function timeTable({ cases }: Suite, rows: readonly Row[], showsTargets: boolean): string[][] {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  const hasTargets = cases.some(({ targets }) => targets?.length);
  const header = ["", ...columns, ...(hasTargets ? ["Ratio of times"] : [])];
  const lines = cases.map((item, index) => [
    item.name,
    ...columns.map((column) => cell(item, rows[index]![column])),
    ...(hasTargets
      ? [
          (item.targets ?? [])
            .map((target) => ratioText(target, rows[index]!, showsTargets))
            .join("; "),
        ]
      : []),
  ]);
  return [header, ...lines];
}

const WORST_CELLS = 5;

function gridTable({ cases }: Suite, rows: readonly Row[], showsTargets: boolean): string[][] {
  const cells = cases.flatMap(({ name, targets = [] }, index) =>
    targets.map(({ ours, peer, atMost }) => {
      const [own, other] = [rows[index]![ours]!.nanoseconds, rows[index]![peer]!.nanoseconds];
      return { name: `${name}, ${ours}`, own, other, ratio: own / other, atMost };
    }),
  );
  const meanOf = (field: "own" | "other" | "ratio") =>
    Math.exp(cells.reduce((total, each) => total + Math.log(each[field]), 0) / cells.length);
  const mean = {
    name: `Geometric mean of ${cells.length} cells`,
    own: meanOf("own"),
    other: meanOf("other"),
    ratio: meanOf("ratio"),
    atMost: Infinity,
  };
  const isMissed = ({ ratio, atMost }: typeof mean) => showsTargets && ratio > atMost;
  const worst = cells
    .sort((a, b) => b.ratio - a.ratio)
    .filter((each, rank) => rank < WORST_CELLS || isMissed(each));
  const lines = [mean, ...worst].map((each) => [
    each.name,
    figure(each.own),
    figure(each.other),
    `${each.ratio.toFixed(2)}×${isMissed(each) ? ` (at most ${each.atMost}, **missed**)` : ""}`,
  ]);
  return [["", "variadic", cases[0]?.targets?.[0]?.peer ?? "", "Ratio of times"], ...lines];
}

export function toMarkdown(suite: Suite, rows: readonly Row[], showsTargets: boolean): string {
  const [header = [], ...lines] = suite.columns
    ? ratioTable(suite, rows)
    : (suite.isGrid ? gridTable : timeTable)(suite, rows, showsTargets);
  const table = [header, header.map(() => "---"), ...lines].map(
    (line) => `| ${line.join(" | ")} |`,
  );
  return `### ${suite.title}\n\n${table.join("\n")}\n`;
}
