// Overloads beside a rest
// The choice is javac's: no rest goes first, then the narrowest types. A tie is an error.

import { fn, overload, t } from "@variadic/core";
import { show } from "../../show.ts";

const one = fn("f")
  .param("text", t.string)
  .implement(() => "one");
const strings = fn("f")
  .rest("texts", t.string)
  .implement(() => "strings");
const ints = fn("f")
  .rest("counts", t.int)
  .implement(() => "ints");
const anything = fn("f")
  .rest("values", t.any)
  .implement(() => "anything");
const oneOrMore = fn("f")
  .param("first", t.string)
  .rest("others", t.string)
  .implement(() => "one or more");

show(() => overload(one, strings, anything)("a")); // => "one"
show(() => overload(one, strings, anything)("a", "b")); // => "strings"
show(() => overload(strings, ints)()); // throws ambiguous
show(() => overload(strings, oneOrMore)("a", "b")); // throws ambiguous
