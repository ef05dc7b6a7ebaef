import type { Case, Measurement, Suite, Target } from "./case.ts";

export type Row = Record<string, Measurement>;

function figure(value: number): string {
  return value >= 100
    ? Math.round(value).toLocaleString("en")
    : value.toPrecision(value < 10 ? 2 : 3);
}

function fastestPeer({ peer }: Target, row: Row): string {
  return [peer].flat().sort((a, b) => row[a]!.nanoseconds - row[b]!.nanoseconds)[0]!;
}

function ratioText(target: Target, row: Row, showsTarget: boolean): string {
  const { ours, atMost } = target;
  const peer = fastestPeer(target, row);
  const ratio = row[ours]!.nanoseconds / (row[peer]?.nanoseconds ?? 1);
  const limit = ` (at most ${Number(atMost.toPrecision(2))}${ratio <= atMost ? "" : ", **missed**"})`;
  if (!peer) return showsTarget ? `${ours} ${figure(ratio)}${limit}` : "";
  const times = `${ratio < 1 ? ratio.toPrecision(2) : figure(ratio)}×`;
  const text = Object.keys(row).length > 2 ? `${ours} ${times} ${peer}` : times;
  return showsTarget && atMost < Infinity ? text + limit : text;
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
  const header = ["Case", ...columns, ...(hasTargets ? ["Ratio of times"] : [])];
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

const WORST_CELLS = 3;

/** A line of a grid's table: one target of a case, or the geometric mean of several. */
interface Cell {
  readonly name: string;
  readonly own: number;
  readonly other: number;
  readonly peer: string;
  readonly atMost: number;
}

const ratioOf = ({ own, other }: Cell) => own / other;

/** The cells of a grid, by the mean that they belong to. */
function groupCells({ cases }: Suite, rows: readonly Row[]): Map<string, [Cell, Target][]> {
  const groups = new Map<string, [Cell, Target][]>();
  cases.forEach(({ name, column, targets = [] }, index) => {
    for (const target of targets) {
      const { ours, atMost } = target;
      const peer = fastestPeer(target, rows[index]!);
      const [own, other] = [rows[index]![ours]!.nanoseconds, rows[index]![peer]!.nanoseconds];
      const group = column ? `${column}, ${ours}` : "every shape";
      const cell = { name: `${name}, ${ours}`, own, other, peer, atMost };
      groups.set(group, [...(groups.get(group) ?? []), [cell, target]]);
    }
  });
  return groups;
}

function gridTable(suite: Suite, rows: readonly Row[], showsTargets: boolean): string[][] {
  const groups = [...groupCells(suite, rows)];
  const means = groups.map(([group, members]): Cell => {
    const meanOf = (field: "own" | "other") =>
      Math.exp(
        members.reduce((total, [each]) => total + Math.log(each[field]), 0) / members.length,
      );
    return {
      name: `Mean of ${members.length}: ${group}`,
      own: meanOf("own"),
      other: meanOf("other"),
      peer: "",
      atMost: members[0]![1].meanAtMost ?? Infinity,
    };
  });
  const isMissed = (each: Cell) => showsTargets && ratioOf(each) > each.atMost;
  const worst = groups
    .flatMap(([, members]) => members.map(([each]) => each))
    .sort((a, b) => ratioOf(b) - ratioOf(a))
    .filter((each, rank) => rank < WORST_CELLS || isMissed(each))
    .map((each) => ({ ...each, name: `Worst: ${each.name}` }));
  const lines = [...means, ...worst].map((each) => [
    each.name,
    figure(each.own),
    figure(each.other),
    `${ratioOf(each).toFixed(2)}× ${each.peer}`.trim() +
      (isMissed(each) ? ` (at most ${each.atMost}, **missed**)` : ""),
  ]);
  return [["Cases", "Variadic, ns", "Peer, ns", "Ratio of times"], ...lines];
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
