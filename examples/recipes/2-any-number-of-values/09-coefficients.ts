// Coefficients
// `polynomial` takes its coefficients from the lowest degree.

import { polynomial } from "@variadic/core";
import { show } from "../../show.ts";

const curve = polynomial(1, 2, 3);

show(() => curve(2)); // => 17
show(() => curve([0, 1, 2])); // => Float64Array.of(1, 6, 17)
