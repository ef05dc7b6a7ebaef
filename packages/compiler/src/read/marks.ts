import ts from "typescript";
import { type Place, Problem } from "../model/problem.ts";
import { type Comment, commentOf, type Tag, valueOfTag } from "./comments.ts";
import { findAll } from "./nodes.ts";

// The tag `@variadic`.

export interface Mark {
  readonly skipsByType: boolean;
}

const isMark = ({ name }: Tag) => name === "variadic";
const keyOf = ({ file, line, column }: Place) => `${file}:${line}:${column}`;

/** It remembers the marks that were read, so that none stays without effect in silence. */
export class Marks {
  readonly #read = new Set<string>();

  in({ tags }: Comment): Mark | undefined {
    const marks = tags.filter(isMark);
    for (const mark of marks) this.#read.add(keyOf(mark.place));
    const wrong = marks.find((mark) => !/^(skipByType)?$/.test(valueOfTag(mark)));
    if (wrong)
      throw new Problem(
        wrong.place,
        `${JSON.stringify(valueOfTag(wrong))} cannot follow @variadic. Write skipByType or nothing, and put a description before the tag`,
      );
    return marks.length > 0
      ? { skipsByType: marks.some((mark) => valueOfTag(mark) !== "") }
      : undefined;
  }

  /** The marks within a node that were not read, each with the outermost node that has it. */
  unreadIn(root: ts.Node): [Tag, ts.Node][] {
    if (!root.getFullText().includes("@variadic")) return [];
    const hasMark = (node: ts.Node): node is ts.Node =>
      !ts.isSourceFile(node) &&
      node.getSourceFile().text.slice(node.pos, node.getStart()).includes("@variadic");
    const found = findAll(root, hasMark).flatMap((node) =>
      commentOf(node)
        .tags.filter(isMark)
        .map((tag): [Tag, ts.Node] => [tag, node]),
    );
    return found.filter(
      ([{ place }]) => !this.#read.has(keyOf(place)) && this.#read.add(keyOf(place)),
    );
  }
}

/** Why a mark had no effect. */
export function strayMark([{ place }, node]: [Tag, ts.Node]): Problem {
  const refuse = (cause: string, cure: string) =>
    new Problem(place, `${cause}. ${cure}, or remove @variadic`);
  if (ts.isMethodDeclaration(node) || ts.isConstructorDeclaration(node))
    return refuse(
      "only a public method of a class that the entry exports can be checked, and only one with a plain name",
      "Make it one",
    );
  if (ts.isPropertyDeclaration(node))
    return refuse("a property cannot be checked", "Make it a method");
  if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) || ts.isVariableStatement(node))
    return refuse(
      "this is marked, but the entry does not export it or a namespace that holds it",
      "Export it so",
    );
  return refuse("this is no function or class", "Move the tag to one");
}

/** A doc comment's lines for the output, where the mark has no meaning. */
export function withoutMark({ lines }: Comment): string[] {
  const kept = lines.flatMap((line) => {
    const rest = line.replace(/(^|\s)@variadic( +skipByType)?(?=\s|$)/g, "");
    return rest === line ? line : rest.trim() || [];
  });
  return kept.slice(kept.findIndex(Boolean), kept.findLastIndex(Boolean) + 1);
}
