import { createReport, UnreadableFile } from "@variadic/reader";
import type { Job, JobState } from "./use-report.ts";

const send = (state: JobState) => postMessage(state);

addEventListener("message", async ({ data: { file, settings } }: MessageEvent<Job>) => {
  try {
    const report = await createReport(file, settings, (progress) =>
      send({ kind: "reading", progress }),
    );
    send({ kind: "done", report });
  } catch (error) {
    const message =
      error instanceof UnreadableFile ? error.message : `The file could not be read: ${error}`;
    send({ kind: "failed", message });
  }
});
