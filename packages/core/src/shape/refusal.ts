import type { Fault } from "../binding/fault.ts";
import type { Declaration } from "../signature/declaration.ts";
import { HIDDEN, showFor } from "../signature/secret.ts";
import { failed, type Refusal, rejected, type Wording } from "../types/check-result.ts";
import { preview, quote, type Show } from "../values/preview.ts";
import { pathOf, type SchemaIssue } from "../values/schema-issue.ts";

/** A parameter's name in quotes, and the way into its arrays. */
const PATH = /^(".*)"((?: at index \d+)*)$/s;

/** Inside a secret, the words for a type would quote its literals. */
function withoutTypes({ code, parameter, explanation }: Fault, show: Show): string {
  if (code === "unknown" || code === "duplicate" || code === "conflict") return explanation(show);
  return `${quote(parameter!)} is ${code === "missing" ? "missing" : "not valid"}`;
}

/** What a fault inside a shape is to the outer call. It `isFinal` if no other type may take the value. */
export function refusalOf(
  fault: Fault,
  declaration: Declaration,
  isFinal = fault.isFinal,
): Refusal {
  const ownShow = showFor(declaration);
  const wording: Wording = (subject, outerShow, text) => {
    const show = outerShow === preview ? ownShow : outerShow;
    const reason = text === HIDDEN ? withoutTypes(fault, show) : fault.explanation(show);
    const [, name, indexes] = PATH.exec(subject) ?? [];
    if (!name) return `${subject} does not fit: ${reason}`;
    // In every reason, the first words in quotes are the name at fault.
    return reason.replace('"', () => `${name}${indexes!.replace(/ at index (\d+)/g, "[$1]")}.`);
  };
  const cause = ownShow === preview ? fault.cause?.() : undefined;
  if (isFinal) return failed("", cause, wording);
  const issues = (cause?.cause ?? []) as SchemaIssue[];
  const inPlace = issues.map((issue) => ({ ...issue, path: [fault.parameter, ...pathOf(issue)] }));
  return rejected([], inPlace, wording);
}
