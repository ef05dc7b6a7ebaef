import { describePlatformObjects } from "./console.ts";
import { evaluate } from "./evaluate.ts";
import type { Program } from "./outcome.ts";

const PULSE_MS = 250;

describePlatformObjects();

addEventListener("message", ({ data }: MessageEvent<Program>) => {
  // The pulse stops in an endless loop, and goes on while a promise waits.
  const pulse = () => postMessage("alive");
  pulse();
  setInterval(pulse, PULSE_MS);
  const fail = evaluate(data, (run) => postMessage(run));
  addEventListener("error", (event) => {
    event.preventDefault();
    fail(event.error);
  });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    fail(event.reason);
  });
});
