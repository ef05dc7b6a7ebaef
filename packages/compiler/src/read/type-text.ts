import ts from "typescript";
import type { TypeText } from "../model/model.ts";
import { referencedName } from "./nodes.ts";

// The source of a type, in words that mean the same in the output.

/** How the output says what the source names. */
export interface Naming {
  /** `name` stands for a type, with the arguments `args`. */
  type(name: ts.Node, args: readonly TypeText[]): TypeText;
  /** It stands after `typeof`, or is a computed key. */
  value(name: ts.Node): TypeText;
  readonly thisType: string;
}

export function joinedBy(separator: string, texts: readonly TypeText[]): TypeText {
  return texts.flatMap((text, index) => (index > 0 ? [separator, ...text] : text));
}

export function withArguments(name: TypeText, args: readonly TypeText[]): TypeText {
  return args.length > 0 ? [...name, "<", ...joinedBy(", ", args), ">"] : name;
}

export function isGlobal({ declarations = [] }: ts.Symbol): boolean {
  const isGlobalScope = (node: ts.Node) =>
    ts.isSourceFile(node)
      ? !ts.isExternalModule(node) && !(node.flags & ts.NodeFlags.JavaScriptFile)
      : !!(node.flags & ts.NodeFlags.GlobalAugmentation);
  const scopeOf = (node: ts.Node) =>
    ts.findAncestor(
      node.parent,
      (each) =>
        ts.isSourceFile(each) ||
        ts.isModuleDeclaration(each) ||
        ts.isEnumDeclaration(each) ||
        ts.isInterfaceDeclaration(each) ||
        ts.isFunctionLike(each),
    );
  return declarations.some((declaration) => {
    const scope = scopeOf(declaration);
    return !!scope && isGlobalScope(scope);
  });
}

function walk(node: ts.Node, naming: Naming, start = node.getStart()): TypeText {
  if (ts.isThisTypeNode(node)) return [naming.thisType];
  if (ts.isComputedPropertyName(node) && !ts.isLiteralExpression(node.expression))
    return ["[", ...naming.value(node.expression), "]"];
  const args = () =>
    ((node as ts.NodeWithTypeArguments).typeArguments ?? []).map((each) => walk(each, naming));
  if (ts.isTypeQueryNode(node))
    return withArguments(["typeof ", ...naming.value(node.exprName)], args());
  if (ts.isImportTypeNode(node) && node.isTypeOf)
    return withArguments(["typeof ", ...naming.value(node.qualifier ?? node)], args());
  const name = ts.isImportTypeNode(node) ? (node.qualifier ?? node) : referencedName(node);
  if (name) return naming.type(name, args());

  const { text } = node.getSourceFile();
  const parts: TypeText[] = [];
  let position = start;
  node.forEachChild((child) => {
    if (child.end <= start) return;
    parts.push([text.slice(position, child.getStart())], walk(child, naming));
    position = child.end;
  });
  return [...parts.flat(), text.slice(position, node.end)];
}

/** The text of a node from `start` on, without the indentation of its first line. */
export function textOf(node: ts.Node, naming: Naming, start = node.getStart()): TypeText {
  const { text } = node.getSourceFile();
  const firstLine = text.slice(text.lastIndexOf("\n", start) + 1, start);
  const margin = new RegExp(`\\r?\\n[ \\t]{0,${/^[ \t]*/.exec(firstLine)![0].length}}`, "g");
  return walk(node, naming, start).map((part) =>
    typeof part === "string" ? part.replace(margin, "\n") : part,
  );
}
