import { useState } from "preact/hooks";
import "../styles/speed.css";
import { CONTENDERS, SIZES, type Timing } from "./contenders.ts";
import { measureAll } from "./measure.ts";
import { Timings } from "./timings.tsx";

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
        measured.findLast(({ id }) => id === "wasm")?.backend === "wasm"
          ? "WASM SIMD"
          : "TypeScript, as WASM SIMD is not available";
      setStatus(`Done. @variadic/wasm ran large inputs on ${ranOn}.`);
    } catch (error) {
      setStatus(controller.signal.aborted ? "Stopped." : `The measurement failed: ${error}`);
    }
    setRunning(undefined);
  }

  return (
    <>
      <h1>How fast is an exact sum here?</h1>
      <p class="lead">
        Five ways to add up a Float64Array, timed in your browser. Each runs warm in a worker of its
        own, the copy into WASM is counted, and every answer is checked against whole-number
        arithmetic.
      </p>
      <div class="progress">
        <button
          type="button"
          class="primary"
          onClick={() => (running ? running.abort() : measure())}
        >
          {running ? "Stop" : "Measure"}
        </button>
        {running && (
          <progress
            aria-label="Measuring"
            max={SIZES.length * CONTENDERS.length}
            value={timings.length}
          />
        )}
        <span role="status" class="muted">
          {status}
        </span>
      </div>
      {timings.length > 0 && <Timings timings={timings} />}
    </>
  );
}
