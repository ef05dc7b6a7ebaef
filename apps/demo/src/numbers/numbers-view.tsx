import { useCallback, useState } from "preact/hooks";
import seattleWeather from "vega-data/seattle-weather.csv?raw";
import type { Settle } from "./doubts.tsx";
import "../styles/numbers.css";
import { Fold } from "./fold.tsx";
import { PreviewTable } from "./preview-table.tsx";
import { ReadingSettings } from "./reading-settings.tsx";
import { Results } from "./results.tsx";
import { SourcePicker } from "./source-picker.tsx";
import { type Job, useReport } from "./use-report.ts";

const SAMPLE = new File([seattleWeather], "Seattle weather, 2012 to 2015");

export default function NumbersView() {
  const [job, setJob] = useState<Job>({ file: SAMPLE, settings: {} });
  const [state, report, cancel] = useReport(job);
  const open = useCallback((file: File) => setJob({ file, settings: {} }), []);
  const settle: Settle = (setting, rows) =>
    setJob(({ file, settings }) => {
      const list = [settings[setting] ?? [], rows].flat().join(", ");
      return { file, settings: { ...settings, [setting]: list } };
    });
  const isDoubtful = report
    ? report.warnings.some(({ isOfRows }) => !isOfRows) || report.numeric.length === 0
    : state.kind === "failed";
  return (
    <>
      <h1>Exact statistics for your table</h1>
      <p class="lead">
        Sums, means and quartiles of the decimals as written. Your data stays in this browser.
      </p>
      <SourcePicker onFile={open} />

      <h2>{job.file.name}</h2>
      {state.kind === "reading" && (
        <div class={report ? "progress floating card" : "progress"}>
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
      {report && (
        <div aria-busy={state.kind === "reading"}>
          <Results key={job.file} report={report} onSettle={settle} />
        </div>
      )}

      <Fold key={job.file} title="Settings, and the rows as they were read" isNeeded={isDoubtful}>
        <ReadingSettings
          settings={job.settings}
          onChange={(settings) => setJob({ ...job, settings })}
        />
        {report && report.preview.length > 0 && <PreviewTable rows={report.preview} />}
      </Fold>
      {job.file === SAMPLE && (
        <p class="muted">
          Daily records from NOAA, a U.S. Government data set, as published in{" "}
          <a href="https://github.com/vega/vega-datasets">vega-datasets</a>.
        </p>
      )}
    </>
  );
}
