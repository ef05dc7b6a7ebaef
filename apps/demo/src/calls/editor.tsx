import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { javascript } from "@codemirror/lang-javascript";
import { syntaxHighlighting } from "@codemirror/language";
import { StateEffect, Transaction } from "@codemirror/state";
import { keymap, lineNumbers } from "@codemirror/view";
import { EditorView, minimalSetup } from "codemirror";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { COLOURS } from "./colours.ts";
import type { Part, Program } from "./outcome.ts";
import type { Check } from "./types/extensions.ts";

/** Tells an editor that the other has changed. */
const RECHECK = StateEffect.define<null>().of(null);

interface Props {
  readonly label: string;
  readonly program: Program;
  readonly part: Part;
  /** Checking is much work, so it waits until someone turns to an editor. */
  readonly isTyped: boolean;
  readonly onChange: (text: string) => void;
}

function statusOf(check: Check | undefined): string {
  if (check === undefined) return "Loading the type checker…";
  if (check === "failed") return "The type checker did not load. Reload the page.";
  return `${check.length || "No"} type ${check.length === 1 ? "error" : "errors"}`;
}

/** Tab accepts a completion, and is otherwise left to the browser, so the editor never traps the keyboard. */
export function Editor({ label, program, part, isTyped, onChange }: Props) {
  const place = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>();
  const [doc] = useState(program[part]);
  const [check, setCheck] = useState<Check>();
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
          effects: StateEffect.appendConfig.of(typeSupport(sourceWith, RECHECK, setCheck)),
        }),
      () => setCheck("failed"),
    );
  }, [isTyped, part]);
  // Not on every render: an update undoes a selection that the browser has yet to report.
  const otherText = program[part === "calls" ? "declaration" : "calls"];
  useEffect(() => editor.current?.dispatch({ effects: RECHECK }), [otherText]);

  // A change from outside, such as a reset, can be undone like any other.
  const text = program[part];
  useLayoutEffect(() => {
    const view = editor.current;
    if (view && view.state.doc.toString() !== text)
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: text },
        annotations: Transaction.remote.of(true),
      });
  }, [text]);

  useLayoutEffect(() => {
    const view = new EditorView({
      doc,
      parent: place.current!,
      extensions: [
        closeBrackets(),
        keymap.of(closeBracketsKeymap),
        minimalSetup,
        lineNumbers(),
        javascript({ typescript: true }),
        syntaxHighlighting(COLOURS),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
        EditorView.updateListener.of(
          ({ docChanged, state, transactions }) =>
            docChanged &&
            !transactions.some((each) => each.annotation(Transaction.remote)) &&
            latest.current.onChange(state.doc.toString()),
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
      <div class="editor-head">
        <h3>{label}</h3>
        <span class="checker muted" role="status">
          {isTyped && statusOf(check)}
        </span>
      </div>
      <div ref={place} class="editor" />
      {typeof check === "object" && check.length > 0 && (
        <ul class="type-errors problem" aria-label={`Type errors: ${label}`}>
          {check.map(({ line, message }, index) => (
            <li key={index}>
              Line {line}: {message}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
