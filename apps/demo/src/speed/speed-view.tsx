import { useState } from "preact/hooks";
import "../styles/speed.css";
import { CallTimings } from "./call-timings.tsx";
import { type CallTiming, type SumTiming, type Timing, TRIALS } from "./contenders.ts";
import { findingOf } from "./finding.ts";
import { measureAll } from "./measure.ts";
import { SumTimings } from "./sum-timings.tsx";

const isSum = (timing: Timing): timing is SumTiming => "size" in timing;
const isCall = (timing: Timing): timing is CallTiming => !isSum(timing);

export default function SpeedView() {
  const [timings, setTimings] = useState<Timing[]>([]);
  const [running, setRunning] = useState<AbortController>();
  const [status, setStatus] = useState("Nothing is measured yet.");

  async function measure(): Promise<void> {
    const controller = new AbortController();
    const measured: Timing[] = [];
    setRunning(controller);
    setTimings([]);
    setStatus("Measuring…");
    try {
      for await (const timing of measureAll(controller.signal)) {
        measured.push(timing);
        setTimings([...measured]);
      }
      const ranOn =
        measured.filter(isSum).findLast(({ id }) => id === "wasm")?.backend === "wasm"
          ? "WASM SIMD"
          : "TypeScript, as WASM SIMD is not available";
      setStatus(`Done. @variadic/wasm ran large inputs on ${ranOn}.`);
    } catch (error) {
      setStatus(controller.signal.aborted ? "Stopped." : `The measurement failed: ${error}`);
    }
    setRunning(undefined);
  }

  const [calls, sums] = [timings.filter(isCall), timings.filter(isSum)];
  return (
    <>
      <h1>What do checks and exact sums cost?</h1>
      <p class="lead">
        Time them in your browser. Each contender runs warm in a worker of its own, and every answer
        is checked.
      </p>
      <div class="progress">
        <button
          type="button"
          class="primary"
          onClick={() => (running ? running.abort() : measure())}
        >
          {running ? "Stop" : "Measure"}
        </button>
        {running && <progress aria-label="Measuring" max={TRIALS.length} value={timings.length} />}
        <span role="status" class="muted">
          {status}
        </span>
      </div>
      <h2>A checked call</h2>
      <p class="muted">
        Twenty functions <code>connect(host, port?, flags?)</code> in turn, each in its three forms
        and with any of its four flags. They are checked by hand, by Variadic and by{" "}
        <code>z.compile</code>. Shorter is faster.
      </p>
      {calls.length > 0 && <CallTimings timings={calls} />}
      <h2>A sum</h2>
      <p class="muted">Five ways to add up a Float64Array. The copy into WASM is counted.</p>
      {sums.length > 0 && <SumTimings timings={sums} />}
      {timings.length === TRIALS.length && <p class="card finding">{findingOf(calls, sums)}</p>}
    </>
  );
}
