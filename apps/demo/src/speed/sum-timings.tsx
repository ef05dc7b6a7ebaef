import { dot, line } from "@observablehq/plot";
import { Chart } from "../shared/chart.tsx";
import { Scroller } from "../shared/scroller.tsx";
import { CONTENDERS, SIZES, type SumTiming } from "./contenders.ts";

function colourOf(timing: SumTiming): string {
  return CONTENDERS.find(({ id }) => id === timing.id)!.colour;
}

function Cell({ timing }: { timing: SumTiming | undefined }) {
  if (!timing) return <td class="muted">…</td>;
  const { nanoseconds, isExact } = timing;
  return (
    <td>
      {nanoseconds.toFixed(nanoseconds < 10 ? 2 : 1)}{" "}
      <span class={isExact ? "badge won" : "badge rejected"}>{isExact ? "exact" : "inexact"}</span>
    </td>
  );
}

export function SumTimings({ timings }: { timings: readonly SumTiming[] }) {
  const place = { x: "size", y: "nanoseconds", z: "id", stroke: colourOf };
  const options = (width: number) => ({
    height: Math.max(260, Math.min(400, width / 2)),
    marginBottom: 42,
    marginTop: 28,
    x: {
      type: "log" as const,
      domain: [SIZES[0], SIZES.at(-1)],
      ticks: SIZES,
      tickFormat: "~s",
      label: "Values summed",
      inset: 10,
    },
    y: {
      type: "log" as const,
      nice: true,
      ticks: 4,
      tickFormat: "~g",
      grid: true,
      label: "ns for each value (lower is faster)",
    },
    color: { type: "identity" as const },
    marks: [
      line(timings, { ...place, strokeWidth: 2 }),
      dot(timings, {
        ...place,
        r: 4.5,
        strokeWidth: 2,
        fill: (timing: SumTiming) => (timing.isExact ? colourOf(timing) : "var(--surface)"),
      }),
    ],
  });
  return (
    <>
      <div class="card">
        <ul class="legend" aria-label="Legend">
          {CONTENDERS.map(({ id, label, colour }) => (
            <li key={id}>
              <span class="swatch" style={{ background: colour }} />
              {label}
            </li>
          ))}
          <li class="muted">● exact ○ inexact</li>
        </ul>
        <Chart
          label="Time for each value, by the number of values. The table below has the figures."
          options={options}
        />
      </div>
      <Scroller label="Nanoseconds for each value">
        <table>
          <caption>Nanoseconds for each value. Lower is faster.</caption>
          <thead>
            <tr>
              <th scope="col">Values</th>
              {CONTENDERS.map(({ id, label }) => (
                <th key={id} scope="col">
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {SIZES.map((size) => (
              <tr key={size}>
                <th scope="row">{size.toLocaleString("en")}</th>
                {CONTENDERS.map(({ id }) => (
                  <Cell
                    key={id}
                    timing={timings.find((timing) => timing.id === id && timing.size === size)}
                  />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </>
  );
}
