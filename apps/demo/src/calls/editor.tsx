import { javascript } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";
import { EditorView, minimalSetup } from "codemirror";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--keyword)" },
  { tag: [tags.string, tags.regexp], color: "var(--good)" },
  { tag: [tags.number, tags.bool, tags.null], color: "var(--warm)" },
  { tag: tags.comment, color: "var(--muted)" },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName)],
    color: "var(--accent)",
  },
]);

interface Props {
  readonly label: string;
  readonly initial: string;
  readonly onChange: (text: string) => void;
}

/** Tab is left to the browser, so the editor never traps the keyboard. */
export function Editor({ label, initial, onChange }: Props) {
  const place = useRef<HTMLDivElement>(null);
  const [doc] = useState(initial);
  const notify = useRef(onChange);
  notify.current = onChange;
  useLayoutEffect(() => {
    const view = new EditorView({
      doc,
      parent: place.current!,
      extensions: [
        minimalSetup,
        javascript({ typescript: true }),
        syntaxHighlighting(COLOURS),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
        EditorView.updateListener.of(
          ({ docChanged, state }) => docChanged && notify.current(state.doc.toString()),
        ),
      ],
    });
    return () => view.destroy();
  }, [doc, label]);
  return (
    <>
      <h2>{label}</h2>
      <div ref={place} class="editor" />
    </>
  );
}
