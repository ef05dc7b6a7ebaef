import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { figure } from "./report.ts";

/** Bars for the rows that are given, by function, as an SVG file. */
export function toChart(rowsByFunction: Record<string, Record<string, number>>): string {
  const bars = Object.entries(rowsByFunction).flatMap(([name, row]) =>
    Object.entries(row)
      .map(([contender, nanoseconds]) => ({
        label: `${name}: ${contender}`,
        nanoseconds,
        fill: contender === "wasm" ? "#2554c7" : contender === "core" ? "#8fb0f0" : "#b4b9c2",
      }))
      .sort((a, b) => a.nanoseconds - b.nanoseconds),
  );
  const svg = Plot.plot({
    document: parseHTML("<!doctype html><html><body></body></html>").document,
    width: 720,
    marginLeft: 180,
    marginRight: 40,
    marginBottom: 40,
    x: {
      type: "log",
      domain: [0.1, 300],
      ticks: [0.1, 1, 10, 100],
      tickFormat: String,
      label: "ns a value, log scale; shorter is faster",
      grid: true,
    },
    y: { domain: bars.map(({ label }) => label), label: null, tickSize: 0 },
    color: { type: "identity" },
    marks: [
      Plot.barX(bars, { x1: 0.1, x2: "nanoseconds", y: "label", fill: "fill" }),
      Plot.text(bars, {
        x: "nanoseconds",
        y: "label",
        text: (bar) => figure(bar.nanoseconds),
        dx: 4,
        textAnchor: "start",
      }),
    ],
  });
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute("style", "background:#fff;color:#1b1f27;font-size:12px");
  return `${svg.outerHTML}\n`;
}
