import type { Dispatcher } from "../binding/runner.ts";
import { type Expression, FIRST_EFFECT } from "../routes/expression.ts";
import type { Condition, Route } from "../routes/route.ts";
import { Declarations } from "./scope.ts";

const PARAMETERS = "self, count, a0, a1, a2, a3, all";

/** Once so many routes make a test, its answer is kept. */
const SHARED_FROM = 4;

function block(head: string, ...lines: string[]): string {
  return `${[`${head} {`, ...lines].join("\n").replaceAll("\n", "\n  ")}\n}`;
}

/** The source of a runner that passes to `next` any call that no route takes, and the values that it names. */
export function runnerSource(
  routes: readonly Route[],
  next: Dispatcher,
): [source: string, constants: Map<string, unknown>] {
  const scope = new Declarations();
  const inputs = new Set<string>();
  let effectCount = 0;
  const print = ({ toSource, parts, registerIndex }: Expression): string => {
    effectCount = Math.max(effectCount, registerIndex + 1 - FIRST_EFFECT);
    return toSource(parts.map(print), scope);
  };
  /** Its source without that of its parts. */
  const outline = ({ toSource, parts }: Expression) => toSource(parts.map(String), scope);

  // A call that is turned away meets every route, and many ask the same of an argument.
  const testOf = ({ value, type }: Condition) =>
    type && value.registerIndex >= 0 && value.registerIndex < FIRST_EFFECT
      ? scope.test(type, print(value))
      : undefined;
  const answers = new Map<string | undefined, string>();
  const asked = new Map<string | undefined, number>();
  for (const test of routes.flatMap(({ conditions }) => conditions.map(testOf))) {
    asked.set(test, (asked.get(test) ?? 0) + 1);
    if (test && asked.get(test) === SHARED_FROM) answers.set(test, `answer${answers.size}`);
  }

  const printCondition = (condition: Condition) => {
    const { value, type, passes } = condition;
    const own = type ? scope.test(type, print(value)) : print(value);
    const answer = answers.get(testOf(condition));
    const source = answer ? `(${answer} ??= ${own})` : own;
    return source.endsWith(";") ? source : `if (${passes ? `!(${source})` : source}) break route;`;
  };
  const printRoute = ({ count, conditions }: Route, ...end: string[]) =>
    block(
      count < 0 ? "route:" : `route: if (count === ${count})`,
      ...conditions.map(printCondition),
      ...end,
    );

  /**
   * Routes to one body share their call, as the engine inlines only so much, and each call brings
   * the whole body. What differs between them goes through variables.
   */
  const printGroup = (group: Route[]) => {
    const ends = group.map((): string[] => []);
    const share = (alike: Expression[]): string => {
      const { toSource, parts } = alike[0]!;
      if (alike.length === 1) return print(alike[0]!);
      if (new Set(alike.map(outline)).size === 1)
        return toSource(
          parts.map((_, index) => share(alike.map((each) => each.parts[index]!))),
          scope,
        );
      const variable = `input${ends[0]!.length}`;
      inputs.add(variable);
      for (const [index, end] of ends.entries()) end.push(`${variable} = ${print(alike[index]!)};`);
      return variable;
    };
    const { checkResult } = group[0]!;
    const result = share(group.map((route) => route.result));
    const finish = `return ${checkResult ? `${scope.refer(checkResult, "checkResult")}(${result})` : result};`;
    if (group.length === 1) return printRoute(group[0]!, finish);
    const tries = group.map((route, index) => printRoute(route, ...ends[index]!, "break matched;"));
    return block("missed:", block("matched:", ...tries, "break missed;"), finish);
  };

  const groups = new Map<string, Route[]>();
  for (const route of routes) {
    const key = outline(route.result) + scope.refer(route.checkResult, "checkResult");
    groups.set(key, [...(groups.get(key) ?? []), route]);
  }
  const code = Array.from(groups.values(), printGroup).join("\n");
  const effects = Array.from({ length: effectCount }, (_, index) => `effect${index}`);
  const variables = [
    ...inputs,
    ...answers.values(),
    ...effects.map((name, index) => `${name} = effects?.[${index}]`),
  ];
  const onward = scope.refer(next, "next");
  // The shortest way to pass a call on, as the engine inlines only so much.
  let passOn = `${onward}.run.apply(${onward}, arguments)`;
  if (effectCount > 0) {
    variables.push("done = effects?.length ?? 0");
    // A stage before this one may have had more effects than these routes know.
    const update = `done > (effects?.length ?? 0) ? [${effects.join(", ")}].slice(0, done) : effects`;
    passOn = `${onward}.run(${PARAMETERS}, ${update})`;
  }
  const runner = block(
    `return function (${PARAMETERS}, effects)`,
    ...variables.map((declared) => `let ${declared};`),
    code,
    `return ${passOn};`,
  );
  return [[...scope.loops, runner].join("\n"), scope.constants];
}
