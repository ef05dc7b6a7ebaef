import { useCallback, useState } from "preact/hooks";
import seattleWeather from "vega-data/seattle-weather.csv?raw";
import "../styles/numbers.css";
import { ReadingSettings } from "./reading-settings.tsx";
import { Results } from "./results.tsx";
import { SourcePicker } from "./source-picker.tsx";
import { type Job, useReport } from "./use-report.ts";

const SAMPLE = new File([seattleWeather], "Seattle weather, 2012 to 2015");

export default function NumbersView() {
  const [job, setJob] = useState<Job>({ file: SAMPLE, settings: {} });
  const [state, cancel] = useReport(job);
  const open = useCallback((file: File) => setJob({ file, settings: {} }), []);
  return (
    <>
      <h1>Exact statistics for your table</h1>
      <p class="lead">
        Sums and means without a rounding error on the way. Your data never leaves this browser.
      </p>
      <SourcePicker onFile={open} />

      <h2>{job.file.name}</h2>
      {job.file === SAMPLE && (
        <p class="muted">
          Daily records from NOAA, a U.S. Government data set, as published in{" "}
          <a href="https://github.com/vega/vega-datasets">vega-datasets</a>.
        </p>
      )}
      <ReadingSettings
        key={job.file}
        settings={job.settings}
        onChange={(settings) => setJob({ ...job, settings })}
      />

      {state.kind === "reading" && (
        <div class="progress">
          <progress aria-label="Reading the file" value={state.progress} />
          <button type="button" onClick={cancel}>
            Cancel
          </button>
        </div>
      )}
      {state.kind === "cancelled" && (
        <div class="progress">
          <span role="status">Cancelled.</span>
          <button type="button" onClick={() => setJob({ ...job })}>
            Read it again
          </button>
        </div>
      )}
      {state.kind === "failed" && (
        <p class="problem" role="alert">
          {state.message}
        </p>
      )}
      {state.kind === "done" && <Results report={state.report} />}
    </>
  );
}
