import { acceptCompletion, autocompletion, type CompletionContext } from "@codemirror/autocomplete";
import { linter } from "@codemirror/lint";
import { type Extension, Prec, StateEffect, StateField, type Text } from "@codemirror/state";
import {
  closeHoverTooltips,
  EditorView,
  hoverTooltip,
  keymap,
  showTooltip,
  type Tooltip,
} from "@codemirror/view";
import { wrap } from "comlink";
import type { Source, TypeService } from "./worker.ts";

const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
const service = wrap<TypeService>(worker);
const failure = new Promise((resolve) => worker.addEventListener("error", resolve));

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
        service.signature(sourceWith(state.doc.toString()), head));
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

/** TypeScript's diagnostics, hovers, signature help and completions. Importing this file starts its worker. */
export function typeSupport(
  sourceWith: SourceWith,
  recheck: StateEffect<null>,
  report: (check: Check) => void,
): Extension {
  failure.then(() => report("failed"));
  const diagnose = async ({ state: { doc } }: EditorView) => {
    const found = await service.diagnostics(sourceWith(doc.toString()));
    report(found.map(({ from, message }) => ({ line: doc.lineAt(from).number, message })));
    return found.map((each) => ({ ...each, severity: "error" as const }));
  };
  const complete = async (context: CompletionContext) => {
    const word = context.matchBefore(/[\w$]*/)!;
    if (!context.explicit && word.text === "" && !context.matchBefore(/[."]/)) return null;
    const options = await service.completions(
      sourceWith(context.state.doc.toString()),
      context.pos,
    );
    return { from: word.from, options, validFor: /^[\w$]*$/ };
  };
  return [
    linter(diagnose, {
      delay: 300,
      needsRefresh: ({ transactions }) =>
        transactions.some(({ effects }) => effects.includes(recheck)),
    }),
    hoverTooltip(async ({ state }, position) => {
      const found = await service.hover(sourceWith(state.doc.toString()), position);
      return found
        ? { ...tooltip(found.from, "hover", found.code, element("p", found.doc)), end: found.to }
        : null;
    }),
    signatureHelp(sourceWith),
    autocompletion({ override: [complete], interactionDelay: 0 }),
    keymap.of([{ key: "Tab", run: acceptCompletion }]),
  ];
}
