// Rewrites the calls so that each reports what it did.

import { type AnyNode, type Expression, type Node, parse } from "acorn";
import { base, recursive } from "acorn-walk";
import { transform } from "sucrase";

/** Visits what runs with a node, and so not the bodies of its functions and classes. */
function visitOwn(node: Node, visitors: Record<string, (node: never) => void>): void {
  const walkers = Object.entries(visitors).map(([type, visit]) => [
    type,
    (each: never, state: never, next: never) => {
      visit(each);
      (base as Record<string, (...args: never[]) => void>)[type]!(each, state, next);
    },
  ]);
  recursive(node, undefined, { Function() {}, Class() {}, ...Object.fromEntries(walkers) });
}

function has(node: Node, ...types: AnyNode["type"][]): boolean {
  let isFound = false;
  const find = () => {
    isFound = true;
  };
  visitOwn(node, Object.fromEntries(types.map((type) => [type, find])));
  return isFound;
}

/**
 * A statement at the top goes through `$show`, which shows an error and lets the next one run. A call that is
 * kept in a variable, or stands in a loop or a block, goes through `$watch`, which changes nothing.
 */
export function reportingCalls(calls: string): string {
  const { code } = transform(calls, { transforms: ["typescript"], disableESTransforms: true });
  const program = parse(code, { ecmaVersion: "latest", allowAwaitOutsideFunction: true });
  const textOf = ({ start, end }: Node) => code.slice(start, end);
  const edits: [Expression, replacement: string][] = [];
  const report = (reporter: string, expression: Expression, title: string) => {
    // As in any program, only a statement that awaits holds up the next.
    const [wait, async] = has(expression, "AwaitExpression") ? ["await ", "async "] : ["", ""];
    edits.push([
      expression,
      `${wait}${reporter}(${JSON.stringify(title)}, ${async}() => (${textOf(expression)}))`,
    ]);
  };
  const isCalling = (expression: Expression) =>
    has(expression, "CallExpression", "NewExpression", "TaggedTemplateExpression") &&
    !textOf(expression).startsWith("console.");

  visitOwn(program, {
    ExpressionStatement(statement: AnyNode & { type: "ExpressionStatement" }) {
      const { expression } = statement;
      if (program.body.includes(statement))
        report("$show", expression as Expression, textOf(expression));
      else if (isCalling(expression as Expression))
        report("$watch", expression as Expression, textOf(expression));
    },
    VariableDeclaration({ kind, declarations }: AnyNode & { type: "VariableDeclaration" }) {
      for (const each of declarations)
        if (each.init && isCalling(each.init))
          report("$watch", each.init, `${kind} ${textOf(each)}`);
    },
  });
  return edits
    .sort(([a], [b]) => b.start - a.start)
    .reduce(
      (text, [{ start, end }, replacement]) => text.slice(0, start) + replacement + text.slice(end),
      code,
    );
}
