import { type PlotOptions, plot } from "@observablehq/plot";
import { useEffect, useRef } from "preact/hooks";

interface Props {
  /** What the chart shows, for those who cannot see it. */
  readonly label: string;
  readonly options: (width: number) => PlotOptions;
}

/** An Observable Plot chart that follows the width of its place. */
export function Chart({ label, options }: Props) {
  const place = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = place.current!;
    let drawnWidth = 0;
    let frame = 0;
    const draw = () => {
      const width = element.clientWidth;
      if (width === 0 || width === drawnWidth) return;
      drawnWidth = width;
      const chart = plot({ width, style: { fontSize: "12px" }, ...options(width) });
      chart.setAttribute("aria-hidden", "true");
      element.replaceChildren(chart);
    };
    // In a frame of its own, because drawing changes the size that is being observed.
    const observer = new ResizeObserver(() => {
      frame = requestAnimationFrame(draw);
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  }, [options]);
  return <div ref={place} class="chart" role="img" aria-label={label} />;
}
