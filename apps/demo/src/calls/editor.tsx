import { javascript } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { StateEffect } from "@codemirror/state";
import { lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { EditorView, minimalSetup } from "codemirror";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Program } from "./outcome.ts";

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

/** Tells an editor that the other has changed. */
const RECHECK = StateEffect.define<null>().of(null);

interface Props {
  readonly label: string;
  readonly program: Program;
  readonly part: keyof Program;
  /** TypeScript is a large download, so it waits until someone turns to an editor. */
  readonly isTyped: boolean;
  readonly onChange: (text: string) => void;
}

/** Tab is left to the browser, so the editor never traps the keyboard. */
export function Editor({ label, program, part, isTyped, onChange }: Props) {
  const place = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>();
  const [doc] = useState(program[part]);
  const [hasFailed, setFailed] = useState(false);
  const latest = useRef({ program, onChange });
  latest.current = { program, onChange };

  useEffect(() => {
    if (!isTyped) return;
    const sourceWith = (text: string) => ({
      program: { ...latest.current.program, [part]: text },
      part,
    });
    import("./types/extensions.ts").then(
      ({ typeSupport }) =>
        editor.current?.dispatch({
          effects: StateEffect.appendConfig.of(typeSupport(sourceWith, RECHECK)),
        }),
      () => setFailed(true),
    );
  }, [isTyped, part]);
  // Not on every render: an update undoes a selection that the browser has yet to report.
  const otherText = program[part === "calls" ? "declaration" : "calls"];
  useEffect(() => editor.current?.dispatch({ effects: RECHECK }), [otherText]);

  useLayoutEffect(() => {
    const view = new EditorView({
      doc,
      parent: place.current!,
      extensions: [
        minimalSetup,
        lineNumbers(),
        javascript({ typescript: true }),
        syntaxHighlighting(COLOURS),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
        EditorView.updateListener.of(
          ({ docChanged, state }) => docChanged && latest.current.onChange(state.doc.toString()),
        ),
      ],
    });
    editor.current = view;
    return () => {
      editor.current = undefined;
      view.destroy();
    };
  }, [doc, label]);
  return (
    <>
      <h2>{label}</h2>
      <div ref={place} class="editor" />
      {hasFailed && (
        <p class="muted">The type checker did not load. Reload the page to try again.</p>
      )}
    </>
  );
}
