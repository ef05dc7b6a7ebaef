import type { Fault } from "../../../binding/fault.ts";
import type { Steps } from "../../../functions/fn.ts";
import { t } from "../../../types/t.ts";
import { emptyFault, rangeFault } from "../../declare/define.ts";

export type DdofOption = {
  /** The divisor is `count - ddof`: 1 for a sample, which is the default, and 0 for a population. */
  readonly ddof?: number | undefined;
};

export function withDdof(signature: Steps): Steps {
  return signature.option("ddof", t.int, { default: 1, doc: "The divisor is count - ddof" });
}

export function checkDdof(ddof: number): void {
  if (ddof < 0) throw rangeFault("ddof", `must not be negative, got ${ddof}`);
}

export function tooFewFault(name: string, ddof: number, count: number): Fault {
  return emptyFault(name, `with ddof ${ddof} it needs at least ${ddof + 1} values, got ${count}`);
}
