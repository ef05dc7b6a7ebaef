// Parameter names at run time
// `signatureOf` lists the parameters, and `named` calls with names that arrive as JSON.

import { fn, named, signatureOf, t } from "@variadic/core";
import { show } from "../../show.ts";

const resize = fn("resize")
  .param("width", t.int)
  .param("height", t.int, { default: 100 })
  .implement(({ width, height }) => `${width}x${height}`);

const operations = new Map([[resize.name, resize]]);

function invoke(json: string): string | undefined {
  const { method, params } = JSON.parse(json);
  return operations.get(method)?.(named(params));
}

show(() => signatureOf(resize).parameters.map((p) => [p.name, p.default])); // => [["width", undefined], ["height", 100]]
show(() => invoke('{ "method": "resize", "params": { "width": 640 } }')); // => "640x100"
