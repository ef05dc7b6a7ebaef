// The export gets its names and checks from wasm-pack's own declaration file. In this folder:
// wasm-pack build --target nodejs && variadic pkg/gain.js --all --out gain.generated.ts

import { ArgumentError, named } from "@variadic/core";
import { amplify } from "./gain.generated.ts";

const samples = Float64Array.of(0.25, 0.75);

console.log(amplify(samples, named({ limit: 1, gain: 2 })).join());

try {
  // @ts-expect-error: unchecked, the missing limit would be NaN.
  amplify(samples, 2);
} catch (error) {
  if (error instanceof ArgumentError) console.log(error.code, error.parameter);
}
