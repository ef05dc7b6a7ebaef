// wasm-bindgen has no defaults, names or varargs, and turns a missing number into NaN.
// Build the module first, in this folder: wasm-pack build --target nodejs

import { fn, named, t } from "@variadic/core";
import * as gain from "./pkg/gain.js";

export const amplify = fn("amplify")
  .rest("samples", t.number)
  .option("gain", t.number, { default: 2 })
  .option("limit", t.number, { default: 1 })
  .implement((call) => gain.amplify(Float64Array.from(call.samples), call.gain, call.limit));

// Where the export's parameters already suit its callers, `wrap` takes it as it is.
export const amplifyArray = fn("amplifyArray")
  .param("samples", t.instance(Float64Array))
  .param("gain", t.number, { default: 2 })
  .param("limit", t.number, { default: 1 })
  .wrap(gain.amplify);

console.log(amplify(0.25, 0.75).join());
console.log(amplify([0.25, 0.75], { limit: 9 }).join());
console.log(amplifyArray(Float64Array.of(0.25), named({ gain: -1 })).join());
