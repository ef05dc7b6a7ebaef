import { evaluate } from "./evaluate.ts";
import type { Program } from "./outcome.ts";

addEventListener("unhandledrejection", (event) => event.preventDefault());
addEventListener("message", ({ data }: MessageEvent<Program>) => {
  postMessage("started");
  postMessage(evaluate(data));
});
