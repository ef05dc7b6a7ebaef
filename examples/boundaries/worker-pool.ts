// The other side of `worker.ts`.

import { ArgumentError, type NamedArgsOf } from "@variadic/core";
import { Piscina } from "piscina";
import type { book } from "./book.ts";

export const pool = new Piscina<NamedArgsOf<typeof book>, Awaited<ReturnType<typeof book>>>({
  filename: new URL("worker-loader.js", import.meta.url).href,
  maxThreads: 1,
});

export const bookInWorker = (names: NamedArgsOf<typeof book>) =>
  pool.run(names).catch((error) => {
    throw error.name === "ArgumentError"
      ? new ArgumentError(error.code, error.parameter, error.message)
      : error;
  });
