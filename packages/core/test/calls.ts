import { HOT_CALLS } from "../src/functions/route-cache.ts";
import { ArgumentError, fn, t } from "../src/index.ts";

export const echo = (signature) => signature.implement((record) => record);

/** The ArgumentError that `call` throws. */
export function errorOf(call) {
  try {
    call();
  } catch (error) {
    if (error instanceof ArgumentError) return error;
    throw error;
  }
  throw new Error("the call did not throw");
}

export function faultOf(call) {
  const { code, parameter } = errorOf(call);
  return parameter === undefined ? code : `${code} ${parameter}`;
}

export const connectSignature = fn("connect")
  .param("host", t.string)
  .param("port", t.int, { default: 5432 })
  .param("label", t.string, { derive: ({ host, port }) => `${host}:${port}` })
  .rest("tags", t.string)
  .option("timeout", t.number, { default: 30 });

export const connect = connectSignature.implement((record) => record);

/** Runs `check` on a function's first calls, on replayed ones, and on generated code. */
export function onEveryTier(check) {
  for (let turn = 0; turn < HOT_CALLS + 10; turn++) check(turn);
}
