import { autocompletion, type CompletionContext } from "@codemirror/autocomplete";
import { linter } from "@codemirror/lint";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { EditorView, hoverTooltip, showTooltip, type Tooltip } from "@codemirror/view";
import { wrap } from "comlink";
import type { Source, TypeService } from "./worker.ts";

const service = wrap<TypeService>(
  new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
);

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
  const follow = EditorView.updateListener.of(
    async ({ view, state, docChanged, selectionSet, focusChanged }) => {
      // Typing opens it. Moving the cursor only keeps it up to date.
      if (!docChanged && !((selectionSet || focusChanged) && state.field(field))) return;
      const { head } = state.selection.main;
      const help = await (view.hasFocus &&
        service.signature(sourceWith(state.doc.toString()), head));
      if (view.state.doc !== state.doc) return;
      view.dispatch({
        effects: show.of(
          help
            ? tooltip(head, "signature-help", help.before, element("b", help.active), help.after)
            : null,
        ),
      });
    },
  );
  return [field, follow];
}

/** TypeScript's diagnostics, hovers, signature help and completions. Importing this file starts its worker. */
export function typeSupport(sourceWith: SourceWith, recheck: StateEffect<null>): Extension {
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
    linter(
      async ({ state }) =>
        (await service.diagnostics(sourceWith(state.doc.toString()))).map((found) => ({
          ...found,
          severity: "error" as const,
        })),
      {
        delay: 300,
        needsRefresh: ({ transactions }) =>
          transactions.some(({ effects }) => effects.includes(recheck)),
      },
    ),
    hoverTooltip(async ({ state }, position) => {
      const found = await service.hover(sourceWith(state.doc.toString()), position);
      return found
        ? { ...tooltip(found.from, "hover", found.code, element("p", found.doc)), end: found.to }
        : null;
    }),
    autocompletion({ override: [complete] }),
    signatureHelp(sourceWith),
  ];
}
