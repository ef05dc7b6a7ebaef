import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  completionKeymap,
} from "@codemirror/autocomplete";
import { type Diagnostic, linter } from "@codemirror/lint";
import { type Extension, Prec, StateEffect, StateField, type Text } from "@codemirror/state";
import {
  closeHoverTooltips,
  EditorView,
  hoverTooltip,
  keymap,
  showTooltip,
  type Tooltip,
} from "@codemirror/view";
import { ask, failure, service } from "./service.ts";
import type { Source } from "./worker.ts";

/** An editor's type errors. */
export type Check = readonly { readonly line: number; readonly message: string }[] | "failed";

/** What is in the editors now, given this one's text. */
export type SourceWith = (text: string) => Source;

function element(tag: string, ...children: (string | Node)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function tooltip(pos: number, name: string, ...children: (string | Node)[]): Tooltip {
  const dom = element("div", ...children);
  dom.className = `type-tip ${name}`;
  return { pos, above: true, create: () => ({ dom }) };
}

function signatureHelp(sourceWith: SourceWith): Extension {
  const show = StateEffect.define<Tooltip | null>();
  const field = StateField.define<Tooltip | null>({
    create: () => null,
    update: (shown, { effects, docChanged }) =>
      effects.reduce(
        (last, effect) => (effect.is(show) ? effect.value : last),
        docChanged ? null : shown,
      ),
    provide: (self) => showTooltip.from(self),
  });
  // An answer that is on its way when Escape is pressed must not open the help again.
  let closedAt: Text | undefined;
  const close = (view: EditorView) => {
    closedAt = view.state.doc;
    view.dispatch({ effects: [show.of(null), closeHoverTooltips] });
    // The list of completions closes too.
    return false;
  };
  const follow = EditorView.updateListener.of(
    async ({ view, state, docChanged, selectionSet, focusChanged }) => {
      // Typing opens it. Moving the cursor only keeps it up to date.
      if (!docChanged && !((selectionSet || focusChanged) && state.field(field))) return;
      const { head } = state.selection.main;
      const help = await (view.hasFocus &&
        ask("signature", () => service.signature(sourceWith(state.doc.toString()), head)));
      if (view.state.doc !== state.doc || closedAt === state.doc) return;
      view.dispatch({
        effects: show.of(
          help
            ? tooltip(head, "signature-help", help.before, element("b", help.active), help.after)
            : null,
        ),
      });
    },
  );
  return [field, follow, Prec.highest(keymap.of([{ key: "Escape", run: close }]))];
}

let editorCount = 0;

/** TypeScript's diagnostics, hovers, signature help and completions. Importing this file starts its worker. */
export function typeSupport(
  sourceWith: SourceWith,
  recheck: StateEffect<null>,
  report: (check: Check) => void,
): Extension {
  failure.then(() => report("failed"));
  const topic = `diagnostics ${++editorCount}`;
  let marks: Diagnostic[] = [];
  const diagnose = async ({ state: { doc } }: EditorView) => {
    const found = await ask(topic, () => service.diagnostics(sourceWith(doc.toString())));
    if (!found) return marks.filter(({ to }) => to <= doc.length);
    report(found.map(({ from, message }) => ({ line: doc.lineAt(from).number, message })));
    marks = found.map((each) => ({ ...each, severity: "error" }));
    return marks;
  };
  const complete = async (context: CompletionContext) => {
    const word = context.matchBefore(/[\w$]*/)!;
    const typed = context.explicit ? undefined : word.text || context.matchBefore(/[."']/)?.text;
    if (!context.explicit && !typed) return null;
    const source = sourceWith(context.state.doc.toString());
    const options = await ask("completions", () => service.completions(source, context.pos, typed));
    return options ? { from: word.from, options } : null;
  };
  return [
    linter(diagnose, {
      delay: 300,
      needsRefresh: ({ transactions }) =>
        transactions.some(({ effects }) => effects.includes(recheck)),
    }),
    hoverTooltip(async ({ state }, position) => {
      const found = await ask("hover", () =>
        service.hover(sourceWith(state.doc.toString()), position),
      );
      return found
        ? { ...tooltip(found.from, "hover", found.code, element("p", found.doc)), end: found.to }
        : null;
    }),
    signatureHelp(sourceWith),
    autocompletion({ override: [complete], interactionDelay: 0, defaultKeymap: false }),
    // Enter always starts a new line.
    Prec.high(
      keymap.of([
        ...completionKeymap.filter(({ key }) => key !== "Enter"),
        { key: "Tab", run: acceptCompletion },
      ]),
    ),
  ];
}
