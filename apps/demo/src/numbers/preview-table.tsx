import type { SeenRow } from "@variadic/reader";
import { Fragment } from "preact";
import { Scroller } from "../shared/scroller.tsx";

export function PreviewTable({ rows }: { rows: readonly SeenRow[] }) {
  const width = Math.max(...rows.map(({ cells }) => cells.length));
  return (
    <Scroller label="The first and last rows">
      <table class="preview">
        <caption>The first and last rows, as they were read</caption>
        <tbody>
          {rows.map(({ number, cells, leftOut }, index) => (
            <Fragment key={number}>
              {number > (rows[index - 1]?.number ?? 0) + 1 && (
                <tr class="gap">
                  <td colSpan={width + 1}>⋮</td>
                </tr>
              )}
              <tr class={leftOut === "header" ? "header" : leftOut && "left-out"}>
                <th scope="row">
                  {number}
                  {leftOut && <small> {leftOut}</small>}
                </th>
                {Array.from({ length: width }, (_, place) => (
                  <td key={place}>{cells[place]}</td>
                ))}
              </tr>
            </Fragment>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
