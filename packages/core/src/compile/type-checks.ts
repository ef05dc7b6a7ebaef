import type { Scope } from "../routes/expression.ts";
import { listCheck } from "../types/array.ts";
import { ACCEPTED, type CheckResult, type Mode, parsed, REJECTED } from "../types/check-result.ts";
import { guardCheck } from "../types/guard.ts";
import { schemaCheck, type TypeNode } from "../types/type.ts";
import type { StandardSchema } from "../types/type-level.ts";
import { threw } from "../types/user-check.ts";
import { isArray } from "../values/objects.ts";

// The checks that run users' code, as source. In a check that all functions share, the engine cannot inline that code.
// Only the usual answers are handled here, and any other goes to the type's own rule.

/** The lines that give the result for `value`, or with a `throw` that of users' code which failed. */
function asking(
  question: string,
  usual: string,
  kind: "guard" | "schema",
  conclude: string,
  scope: Scope,
): string[] {
  return [
    "try {",
    `  const answer = ${question};`,
    `  ${usual}`,
    `  return ${conclude}(answer, mode);`,
    "} catch (error) {",
    `  return ${scope.refer(threw, "threw")}("${kind}", error);`,
    "}",
  ];
}

/** With it for their code, a guard and a schema judge an answer that they are given. */
const itself = (answer: unknown) => answer;

function guardBody({ text, subject, members: [parent] }: TypeNode, scope: Scope): string[] {
  const usual = `if (answer === true) return ${scope.refer(ACCEPTED, "ACCEPTED")};`;
  const conclude = scope.refer(guardCheck(text, itself), "conclude");
  return [
    `if (!(${scope.test(parent!, "value")})) return ${scope.refer(REJECTED, "REJECTED")};`,
    ...asking(`${scope.refer(subject, "predicate")}(value)`, usual, "guard", conclude, scope),
  ];
}

function schemaBody({ subject }: TypeNode, scope: Scope): string[] {
  const standard = scope.refer((subject as StandardSchema)["~standard"], "standard");
  const usual = `if (answer.then === undefined && !answer.issues) return ${scope.refer(parsed, "parsed")}(answer.value);`;
  return asking(
    `${standard}.validate(value)`,
    usual,
    "schema",
    scope.refer(schemaCheck(itself), "conclude"),
    scope,
  );
}

function listBody({ members, plain }: TypeNode, scope: Scope): string[] {
  /** Goes on from an item with an unusual result. The `outputs` are those of the items before it. */
  const resume = (
    list: unknown[],
    outputs: unknown[],
    at: number,
    result: CheckResult,
    mode: Mode,
  ) =>
    listCheck(list, plain, (item, index) => {
      if (index < at) return plain ? ACCEPTED : parsed(outputs[index]);
      return index === at ? result : members[index % members.length]!.check(item, mode);
    });
  const checkOf = (member: TypeNode) =>
    member.test
      ? `${scope.test(member, "item")} ? ${scope.refer(ACCEPTED, "ACCEPTED")} : ${scope.refer(member.check, "check")}(item, mode)`
      : `${scope.checker(member)}(item, mode)`;
  const check = members
    .map(checkOf)
    .reduceRight((others, own, at) => `index % ${members.length} === ${at} ? (${own}) : ${others}`);
  const isUsual = plain
    ? 'result.status === "accepted"'
    : 'result.status === "accepted" || (result.status === "parsed" && !result.converts && result.notices.length === 0)';
  return [
    `if (!${scope.refer(isArray, "isArray")}(value)) return ${scope.refer(REJECTED, "REJECTED")};`,
    "const outputs = [];",
    "for (let index = 0; index < value.length; index++) {",
    "  const item = value[index];",
    `  const result = ${check};`,
    `  if (!(${isUsual})) return ${scope.refer(resume, "resume")}(value, outputs, index, result, mode);`,
    ...(plain ? [] : ['  outputs.push(result.status === "parsed" ? result.value : item);']),
    "}",
    `return ${plain ? scope.refer(ACCEPTED, "ACCEPTED") : `${scope.refer(parsed, "parsed")}(outputs)`};`,
  ];
}

/** The lines of a function of `value` and `mode`, where they are quicker than the type's own check. */
export function checkBody(type: TypeNode, scope: Scope): string[] | undefined {
  const { kind, members } = type;
  if (kind === "guard")
    return members[0]!.test && !members[0]!.isLimited ? guardBody(type, scope) : undefined;
  if (kind === "schema") return schemaBody(type, scope);
  return kind === "array" &&
    members.length > 0 &&
    !members.some(({ convertAtOnce }) => convertAtOnce)
    ? listBody(type, scope)
    : undefined;
}
