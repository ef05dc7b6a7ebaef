// An implicit conversion
// The parameter takes a `URL`, or a string that it converts. The body sees only a `URL`.

import { fn, t } from "@variadic/core";
import { show } from "../../show.ts";

const url = t.convert(t.string, t.instance(URL), (text) => new URL(text));

const hostOf = fn("hostOf")
  .param("address", url)
  .implement(({ address }) => address.host);

show(() => hostOf("https://example.org/a")); // => "example.org"
show(() => hostOf(new URL("https://example.org/a"))); // => "example.org"
show(() => hostOf("not a URL")); // throws type
