import { type Fault, shownPath } from "../faults/fault.ts";
import { failed, type Refusal, rejected } from "../types/check-result.ts";
import { pathOf, type SchemaIssue } from "../values/schema-issue.ts";

/** What a fault inside a shape is to the outer call. It `isFinal` if no other type may take the value. */
export function refusalOf(fault: Fault, isFinal = fault.isFinal): Refusal {
  if (isFinal) return failed(fault);
  const [name] = shownPath(fault, "none");
  const issues = (fault.options?.cause ?? []) as SchemaIssue[];
  const inPlace = issues.map((issue) => ({ ...issue, path: [name, ...pathOf(issue)] }));
  return rejected([], inPlace, fault);
}
