import type { Report, Settings } from "@variadic/reader";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

export interface Job {
  readonly file: File;
  readonly settings: Settings;
}

export type JobState =
  | { readonly kind: "reading"; readonly progress: number }
  | { readonly kind: "done"; readonly report: Report }
  | { readonly kind: "failed"; readonly message: string }
  | { readonly kind: "cancelled" };

/** Runs each job in a worker of its own, which ends with it. That frees its memory, and makes Cancel certain. */
export function useReport(
  job: Job,
): [state: JobState, shown: Report | undefined, cancel: () => void] {
  const [state, setState] = useState<JobState>({ kind: "reading", progress: 0 });
  const stop = useRef(() => {});
  /** The job that the state is of. */
  const answered = useRef<Job>();
  useLayoutEffect(() => {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    const end = () => {
      worker.onmessage = null;
      worker.terminate();
    };
    worker.onmessage = ({ data }: MessageEvent<JobState>) => {
      if (data.kind !== "reading") end();
      setState(data);
    };
    worker.onerror = () =>
      setState({ kind: "failed", message: "The reader stopped. Reload the page to try again." });
    stop.current = end;
    answered.current = job;
    setState({ kind: "reading", progress: 0 });
    worker.postMessage(job);
    return end;
  }, [job]);
  const cancel = () => {
    stop.current();
    setState({ kind: "cancelled" });
  };
  // While a file is read again, its last report stays, so that nothing on the page moves.
  const last = useRef<{ file: File; report: Report }>();
  const isCurrent = answered.current === job;
  if (isCurrent && state.kind !== "reading")
    last.current = state.kind === "done" ? { file: job.file, report: state.report } : undefined;
  return [state, last.current?.file === job.file ? last.current.report : undefined, cancel];
}
