import { type Fault, says } from "../../../faults/fault.ts";
import { emptyFault, rangeFault } from "../../input/faults.ts";

export function checkDdof(ddof: number): void {
  if (ddof < 0) throw rangeFault("ddof", says`must not be negative, got ${ddof}`);
}

export function tooFewFault(name: string, ddof: number, count: number): Fault {
  return emptyFault(
    name,
    says`with ddof ${ddof} it needs at least ${ddof + 1} values, got ${count}`,
  );
}
