import { typescriptLanguage } from "@codemirror/lang-javascript";
import { highlightCode, tagHighlighter, tags } from "@lezer/highlight";
import { type ComponentChild, h } from "preact";

/** The classes are in `calls.css`. */
export const COLOURS = tagHighlighter([
  { tag: tags.keyword, class: "token-keyword" },
  { tag: [tags.string, tags.regexp], class: "token-string" },
  { tag: [tags.number, tags.bool, tags.null], class: "token-value" },
  { tag: tags.comment, class: "token-comment" },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName)],
    class: "token-call",
  },
]);

/** Code outside an editor, in the editors' colours. */
export function coloured(code: string): ComponentChild[] {
  const parts: ComponentChild[] = [];
  highlightCode(
    code,
    typescriptLanguage.parser.parse(code),
    COLOURS,
    (text, name) => parts.push(name ? h("span", { class: name }, text) : text),
    () => parts.push("\n"),
  );
  return parts;
}
