import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";

export interface Bar {
  readonly label: string;
  /** Our time over the peer's. */
  readonly ratio: number;
}

/** Bars that start at 1, the peer's time, as an SVG file. */
export function toChart(bars: readonly Bar[]): string {
  const value = { x: "ratio", y: "label", text: ({ ratio }: Bar) => `${ratio.toFixed(2)}×` };
  const svg = Plot.plot({
    document: parseHTML("<!doctype html><html><body></body></html>").document,
    width: 760,
    marginLeft: 220,
    marginRight: 20,
    marginBottom: 44,
    x: {
      type: "log",
      domain: [0.1, 40],
      ticks: [0.1, 0.3, 1, 3, 10, 30],
      tickFormat: (ratio: number) => `${ratio}×`,
      label: "Our time over the peer's: left of 1× is faster",
      labelAnchor: "center",
      labelArrow: "none",
      grid: true,
    },
    y: { domain: bars.map(({ label }) => label), label: null, tickSize: 0 },
    color: { type: "identity" },
    marks: [
      Plot.barX(bars, {
        x1: 1,
        x2: "ratio",
        y: "label",
        fill: ({ ratio }: Bar) => (ratio < 1 ? "#2554c7" : "#c9803a"),
      }),
      Plot.ruleX([1]),
      Plot.text(bars, {
        ...value,
        filter: ({ ratio }: Bar) => ratio < 1,
        dx: -4,
        textAnchor: "end",
      }),
      Plot.text(bars, {
        ...value,
        filter: ({ ratio }: Bar) => ratio >= 1,
        dx: 4,
        textAnchor: "start",
      }),
    ],
  });
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute("style", "background:#fff;color:#1b1f27;font-size:12px");
  return `${svg.outerHTML}\n`;
}
