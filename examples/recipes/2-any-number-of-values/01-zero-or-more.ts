// Zero or more numbers
// The numeric functions take any number of values, and an array works in their place.

import { max, sum } from "@variadic/core";
import { show } from "../../show.ts";

const scores = [10, 20, 30, 40];

show(() => sum()); // => 0
show(() => sum(10, 20, 30, 40)); // => 100
show(() => sum(scores)); // => 100
show(() => max()); // throws empty
