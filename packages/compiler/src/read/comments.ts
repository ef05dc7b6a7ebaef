import ts from "typescript";
import type { Place } from "../model/problem.ts";
import { isInPackage, placeAt } from "./nodes.ts";

export interface Tag {
  readonly name: string;
  readonly text: string;
  readonly place: Place;
  /** A package may mean something else by it, and its user cannot mend it. */
  readonly isForeign: boolean;
}

export interface Comment {
  readonly description: string | undefined;
  readonly tags: readonly Tag[];
  /** The text of each `@param`, by a name such as `port` or `options.tls`. */
  readonly parameters: ReadonlyMap<string, string>;
  /** As it was written, without its frame. */
  readonly lines: readonly string[];
}

export const NO_COMMENT: Comment = {
  description: undefined,
  tags: [],
  parameters: new Map(),
  lines: [],
};

function textOf(comment: ts.JSDoc["comment"]): string {
  return (ts.getTextOfJSDocComment(comment) ?? "").replace(/\r\n?/g, "\n").trim();
}

function parameterDocs(tags: readonly ts.JSDocTag[]): [string, string][] {
  return tags.filter(ts.isJSDocParameterTag).flatMap((tag) => {
    const type = tag.typeExpression?.type;
    const nested = type && ts.isJSDocTypeLiteral(type) ? (type.jsDocPropertyTags ?? []) : [];
    return [
      [tag.name.getText(), textOf(tag.comment).replace(/^-\s+/, "")],
      ...parameterDocs(nested),
    ];
  });
}

/** `start` is where the text that `doc` was parsed from stands in the file of `owner`. */
function commentFrom(doc: ts.JSDoc, owner: ts.Node, start = 0): Comment {
  const { text } = doc.getSourceFile();
  // The name of a package, such as `@variadic/core`, is no tag.
  const tags = (doc.tags ?? []).filter(({ tagName }) => text[tagName.end] !== "/");
  const lines = text
    .slice(doc.pos, doc.end)
    .slice(3, -2)
    .split(/\r\n?|\n/);
  return {
    description: textOf(doc.comment) || undefined,
    tags: tags.map((tag) => ({
      name: tag.tagName.text,
      text: textOf(tag.comment),
      place: placeAt(owner.getSourceFile(), start + tag.pos),
      isForeign: isInPackage(owner),
    })),
    parameters: new Map(parameterDocs(tags)),
    lines: lines.map((line, index) =>
      line.replace(index > 0 ? /^\s*(\* ?)?/ : /^\s*/, "").trimEnd(),
    ),
  };
}

/** TypeScript overlooks a comment that is not the first thing on its line, as in `{ /** Doc. *\/ a: 1 }`. */
function commentOnSameLine(node: ts.Node): Comment | undefined {
  const { text } = node.getSourceFile();
  const range = ts.getTrailingCommentRanges(text, node.pos)?.at(-1);
  if (
    !range ||
    !text.startsWith("/**", range.pos) ||
    /\n/.test(text.slice(range.end, node.getStart()))
  )
    return undefined;
  const source = `${text.slice(range.pos, range.end)}\nlet _;`;
  const [statement] = ts.createSourceFile(
    "comment.ts",
    source,
    ts.ScriptTarget.Latest,
    true,
  ).statements;
  const doc = ts.getJSDocCommentsAndTags(statement!).find(ts.isJSDoc);
  return doc && commentFrom(doc, node, range.pos);
}

/** TypeScript heeds only the last of several comments. One that stands right before it belongs to it. */
function adjoining(doc: ts.JSDoc): ts.JSDoc[] {
  const all = (doc.parent as { jsDoc?: ts.JSDoc[] }).jsDoc ?? [];
  const before = all[all.indexOf(doc) - 1];
  const declares = (tag: ts.JSDocTag) =>
    /^(typedef|callback|overload|import|license|file|module)/.test(tag.tagName.text);
  const between = before && doc.getSourceFile().text.slice(before.end, doc.pos);
  return before && !/\n\s*\n/.test(between!) && !before.tags?.some(declares)
    ? [...adjoining(before), doc]
    : [doc];
}

function readComment(node: ts.Node): Comment {
  if (ts.isJSDocTypedefTag(node)) return commentFrom(node.parent as ts.JSDoc, node);
  if (ts.isJSDocPropertyLikeTag(node))
    return { ...NO_COMMENT, description: textOf(node.comment).replace(/^-\s+/, "") || undefined };
  const isFirstVariable =
    ts.isVariableDeclaration(node) &&
    ts.isVariableDeclarationList(node.parent) &&
    node.parent.declarations[0] === node;
  if (isFirstVariable) return commentOf(node.parent.parent);
  const doc = ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc);
  if (!doc) return commentOnSameLine(node) ?? NO_COMMENT;
  const blocks = adjoining(doc).map((each) => commentFrom(each, node));
  return { ...joined(blocks.toReversed()), lines: blocks.flatMap(({ lines }) => lines) };
}

/** A type's comments are asked for by each function that uses it. */
const known = new WeakMap<ts.Node, Comment>();

/** A declaration's own doc comment. */
export function commentOf(node: ts.Node | undefined): Comment {
  if (!node) return NO_COMMENT;
  if (!known.has(node)) known.set(node, readComment(node));
  return known.get(node)!;
}

/** The comments of one thing that is declared in several places, such as an option and its destructuring. */
export function joined(comments: readonly Comment[]): Comment {
  if (comments.length === 1) return comments[0]!;
  const first = comments.find(({ lines }) => lines.length > 0) ?? NO_COMMENT;
  return {
    description: comments.find(({ description }) => description)?.description,
    tags: comments.flatMap(({ tags }) => tags),
    parameters: new Map(comments.toReversed().flatMap(({ parameters }) => [...parameters])),
    lines: first.lines,
  };
}

/** A tag's value ends with its line. What follows is prose. */
export function valueOfTag({ text }: Tag): string {
  return text.split("\n")[0]!.trim();
}
