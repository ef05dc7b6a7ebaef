import { positionalCall } from "../binding/call.ts";
import { Fault } from "../binding/fault.ts";
import { markerKind } from "../binding/markers.ts";
import type { Plan } from "../binding/plan.ts";
import type { Body, Runner } from "../binding/runner.ts";
import { WILDCARD } from "../binding/slot.ts";
import type { Candidate } from "../overloads/candidate.ts";
import { tryOverload } from "../overloads/choose.ts";
import { advantage } from "../overloads/ranking.ts";
import { ANY } from "../types/t.ts";
import type { TypeNode } from "../types/type.ts";
import { isList, isPlainObject } from "../values/objects.ts";
import { recordLiteral } from "./record.ts";
import { argumentAt, generate, handOverIf, passTo, type Refer } from "./source.ts";
import { mayAcceptObjects, typeTest } from "./type-test.ts";

/** Longer calls go to the interpreter, whose cost their length hides. */
const COMPILED_REST_LENGTH = 4;

/** Whether an argument can do more than fill its position, or less. */
function isSpecial(
  plans: readonly Plan[],
  variable: string,
  isLast: boolean,
  refer: Refer,
): string {
  const tests = [`${refer(markerKind)}(${variable})`];
  if (plans.some(({ parameters }) => parameters.some(({ nullIsAbsent }) => nullIsAbsent))) {
    tests.push(`${variable}===null`);
  }
  if (plans.some(({ rests }) => rests.length > 0)) tests.push(`${refer(isList)}(${variable})`);
  if (isLast && plans.some(({ takesOptions }) => takesOptions)) {
    tests.push(`${refer(isPlainObject)}(${variable})`);
  }
  return `${variable}===undefined||typeof ${variable}==="object"&&(${tests.join("||")})`;
}

/** The declared type at each position that the overload takes. */
function positionTypes({ match }: Candidate): TypeNode[] {
  return match.slots.flatMap(({ parameter: { type }, count }) =>
    Array.from({ length: count }, (_, offset) =>
      type.kind === "group" ? type.members[offset % type.members.length]! : type,
    ),
  );
}

interface Member {
  readonly body: Body;
  readonly runner: Runner;
}

/** Where the tested arguments are the whole record, the member's own checks would add nothing. */
function callWinner({ match }: Candidate, { body, runner }: Member, refer: Refer): string {
  const isWhole = match.slots.every(
    ({ parameter, count }) => count === 1 && parameter.kind === "param" && parameter.type.plain,
  );
  return isWhole
    ? `return ${refer(body)}.call(self,${recordLiteral(match.plan.parameters, argumentAt)});`
    : passTo(runner, refer);
}

/** The interpreter ranks the overloads for calls of this length; the code only tests types. */
function chooseAtLength(
  plans: readonly Plan[],
  members: readonly Member[],
  length: number,
  refer: Refer,
): string {
  const variables = Array.from({ length }, (_, position) => argumentAt(position));
  const call = positionalCall(variables.map(() => WILDCARD));
  const candidates = plans
    .map((plan) => tryOverload(plan, call))
    .filter((outcome): outcome is Candidate => !(outcome instanceof Fault));

  const typeLists = candidates.map(positionTypes);

  // Where every type is primitive, a special argument fits no overload and falls through anyway.
  let code = variables
    .map((variable, position) =>
      typeLists.some((types) => mayAcceptObjects(types[position] ?? ANY))
        ? handOverIf(isSpecial(plans, variable, position === length - 1, refer))
        : "",
    )
    .join("");
  typeLists.forEach((types, index) => {
    const tests = types.map((type, position) => typeTest(type, variables[position]!, refer));
    code += `const fits${index}=${tests.join("&&") || true};`;
    // Whether it converts, and so its rank, depends on the values.
    if (candidates.length > 1 && types.some(mayConvert)) code += handOverIf(`fits${index}`);
  });
  candidates.forEach((candidate, index) => {
    const conditions = candidates.flatMap((rival, other) => {
      if (rival === candidate) return `fits${index}`;
      return advantage(candidate, rival) ? [] : `!fits${other}`;
    });
    const member = members[plans.indexOf(candidate.match.plan)]!;
    code += `if(${conditions.join("&&")})${callWinner(candidate, member, refer)}`;
  });
  return `case ${length}:{${code}break}`;
}

function mayConvert(type: TypeNode): boolean {
  return type.kind === "convert" || type.members.some(mayConvert);
}

export function compileOverloads(
  plans: readonly Plan[],
  members: readonly Member[],
  fallback: Runner,
): Runner {
  // Where one of several rests ends depends on the values.
  if (plans.some(({ rests }) => rests.length > 1)) return fallback;
  const lengths = plans.map(
    ({ positions, rests }) => positions.length + rests.length * COMPILED_REST_LENGTH,
  );
  return generate((refer) => {
    const cases = Array.from({ length: Math.max(...lengths) + 1 }, (_, length) =>
      chooseAtLength(plans, members, length, refer),
    );
    return `switch(args.length){${cases.join("")}}`;
  }, fallback);
}
