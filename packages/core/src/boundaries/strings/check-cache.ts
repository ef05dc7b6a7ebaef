import { type Plan, planOf } from "../../binding/plan.ts";
import type { Declaration } from "../../signature/declaration.ts";
import { arrayType, cycleOf, tupleType } from "../../types/array.ts";
import { type CheckResult, WAITING } from "../../types/check-result.ts";
import { setType } from "../../types/collections.ts";
import { guardType } from "../../types/guard.ts";
import { type Rule, withRules } from "../../types/limit.ts";
import type { TypeNode, TypeTest } from "../../types/type.ts";
import { unionType } from "../../types/union.ts";
import { memoize } from "../../values/memoize.ts";

const NEGATIVE_ZERO = /* @__PURE__ */ Symbol();

/** The same kind of type, from other members. */
function remake(type: TypeNode, members: TypeNode[]): TypeNode {
  if (type.kind === "guard") return guardType(type.text, type.subject as TypeTest, members[0]!);
  if (type.kind === "union") return unionType(members);
  if (type.kind === "limit") return withRules(members[0]!, type.subject as Rule[]);
  if (type.kind === "tuple") return tupleType(members);
  if (type.kind === "set") return setType(members[0]!);
  return type.kind === "array" ? arrayType(members) : type;
}

function cached(type: TypeNode): TypeNode {
  if (type.test) return type;
  const members = type.members.map(cached);
  const { check } = remake(type, members);
  const results = new Map<unknown, CheckResult>();
  const checkOnce = (value: unknown) => {
    // A Map would take -0 for 0.
    const key = Object.is(value, -0) ? NEGATIVE_ZERO : value;
    if (!results.has(key)) results.set(key, check(value, WAITING));
    return results.get(key)!;
  };
  return { ...type, members, check: checkOnce };
}

function withCache(plan: Plan): Plan {
  const parameters = plan.parameters.map((parameter) => {
    const type = cached(parameter.type);
    const wholeType = parameter.kind === "rest" ? arrayType(cycleOf(type)) : type;
    return { ...parameter, type, wholeType };
  });
  return { ...plan, parameters };
}

/**
 * It gives the plan for parsing one set of texts. Parsing tries a value on a type several times, and an
 * asynchronous check may ask a server, so an `.async()` signature gets a new cache of its checks each time.
 */
export const plannerOf = /* @__PURE__ */ memoize((declaration: Declaration): (() => Plan) => {
  const plan = planOf(declaration);
  const mayWait = plan.isAsync && plan.parameters.some(({ wholeType }) => !wholeType.test);
  return () => (mayWait ? withCache(plan) : plan);
});
