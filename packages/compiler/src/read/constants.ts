import ts from "typescript";
import type { Constant, Literal } from "../model/model.ts";
import { bare, symbolAt } from "./nodes.ts";

// The value of a default, where the source alone tells it. Each function gives `undefined` where it does not.

const ARITHMETIC = new Map<ts.SyntaxKind, (a: number, b: number) => number>([
  [ts.SyntaxKind.PlusToken, (a, b) => a + b],
  [ts.SyntaxKind.MinusToken, (a, b) => a - b],
  [ts.SyntaxKind.AsteriskToken, (a, b) => a * b],
  [ts.SyntaxKind.SlashToken, (a, b) => a / b],
]);

export function literalOf(checker: ts.TypeChecker, type: ts.Type): Literal {
  if (type.isStringLiteral() || type.isNumberLiteral()) return type.value;
  if (type.isLiteral() && typeof type.value === "object")
    return BigInt(`${type.value.negative ? "-" : ""}${type.value.base10Value}`);
  if (type.flags & ts.TypeFlags.BooleanLiteral) return checker.typeToString(type) === "true";
  return type.flags & ts.TypeFlags.Null ? null : undefined;
}

function namedPrimitive(checker: ts.TypeChecker, name: ts.Expression, seen: ts.Node[]): Literal {
  const declaration = symbolAt(checker, name)?.valueDeclaration;
  if (!declaration || seen.includes(declaration)) return undefined;
  if (ts.isEnumMember(declaration)) return checker.getConstantValue(declaration);
  if (!ts.isVariableDeclaration(declaration) || !declaration.initializer) return undefined;
  const isConst = ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const;
  return isConst
    ? primitiveOf(checker, declaration.initializer, [...seen, declaration])
    : undefined;
}

function primitiveOf(checker: ts.TypeChecker, expression: ts.Expression, seen: ts.Node[]): Literal {
  const node = bare(expression);
  if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node))
    return namedPrimitive(checker, node, seen);
  if (ts.isBinaryExpression(node)) {
    const [a, b] = [node.left, node.right].map((side) => primitiveOf(checker, side, seen));
    const areNumbers = typeof a === "number" && typeof b === "number";
    return areNumbers ? ARITHMETIC.get(node.operatorToken.kind)?.(a, b) : undefined;
  }
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
    const value = primitiveOf(checker, node.operand, seen);
    return typeof value === "number" || typeof value === "bigint" ? -value : undefined;
  }
  return ts.isToken(node) ? literalOf(checker, checker.getTypeAtLocation(node)) : undefined;
}

/** An array or an object counts only if it is written in place. A named one may change. */
export function constantOf(checker: ts.TypeChecker, expression: ts.Expression): Constant {
  const node = bare(expression);
  if (ts.isArrayLiteralExpression(node)) {
    const items = node.elements.map((item) => constantOf(checker, item));
    return items.includes(undefined) ? undefined : items;
  }
  if (ts.isObjectLiteralExpression(node)) {
    const entries = node.properties.map((property): [string, Constant] => {
      const isPlain =
        ts.isPropertyAssignment(property) &&
        "text" in property.name &&
        property.name.text !== "__proto__";
      return isPlain
        ? [(property.name as ts.Identifier).text, constantOf(checker, property.initializer)]
        : ["", undefined];
    });
    return entries.some(([, value]) => value === undefined)
      ? undefined
      : Object.fromEntries(entries);
  }
  const value = primitiveOf(checker, node, []);
  return typeof value === "number" && !Number.isFinite(value) ? undefined : value;
}
