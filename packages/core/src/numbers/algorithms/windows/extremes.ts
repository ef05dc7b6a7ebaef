import { slideExtremes } from "../../kernels/chunks.ts";
import { Extent } from "../../kernels/kernels.ts";
import { extend } from "../../kernels/order.ts";
import { Middle } from "./middle.ts";
import type { Roller, Windows } from "./windows.ts";

export class RollingExtreme implements Roller {
  readonly #middle = new Middle(-Infinity, Math.max);
  readonly #windows: Windows;
  readonly #sign: number;

  /** `sign` is 1 for the greatest value, and -1 for the least. */
  constructor(windows: Windows, sign: number) {
    this.#windows = windows;
    this.#sign = sign;
  }

  roll(): void {
    const { space, length, chunk, piece } = this.#windows;
    const sign = this.#sign;
    let middle = -Infinity;
    if (piece >= 0) {
      const extent = new Extent();
      extend(space, space.staging[0], length, extent, sign > 0 ? "max" : "min", true);
      middle = this.#middle.around(piece, sign > 0 ? extent.max : -extent.min);
    }
    slideExtremes(space, length, chunk, sign, middle);
  }
}
