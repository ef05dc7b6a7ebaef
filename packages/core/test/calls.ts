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
