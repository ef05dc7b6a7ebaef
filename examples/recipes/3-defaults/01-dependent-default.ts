// A default from other parameters
// `derive` gets the parameters that were declared before it.

import { fn, named, t } from "@variadic/core";
import { show } from "../../show.ts";

const read = fn("read")
  .param("buffer", t.instance(Uint8Array))
  .param("offset", t.int, { default: 0 })
  .param("length", t.int, { derive: ({ buffer, offset }) => buffer.length - offset })
  .wrap((buffer, offset, length) => [...buffer.subarray(offset, offset + length)]);

const bytes = Uint8Array.of(1, 2, 3, 4);

show(() => read(bytes, 1)); // => [2, 3, 4]
show(() => read(bytes, named({ length: 2 }))); // => [1, 2]
