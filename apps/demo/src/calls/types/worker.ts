import { expose } from "comlink";
import ts from "typescript";
import type { Program } from "../outcome.ts";
import { createEnvironment, PROGRAM_FILE } from "./environment.ts";

/** One of the two editors, which together are one file. */
export interface Source {
  readonly program: Program;
  readonly part: keyof Program;
}

const environment = createEnvironment();
const { languageService } = environment;
const textOf = ts.displayPartsToString;

/** Brings the file up to date, and gives the place in it at which the editor's text starts. */
function load({ program, part }: Source): number {
  const head = `${program.declaration}\n;`;
  const text = head + program.calls;
  if (environment.getSourceFile(PROGRAM_FILE)?.text !== text)
    environment.updateFile(PROGRAM_FILE, text);
  return part === "calls" ? head.length : 0;
}

const service = {
  diagnostics(source: Source) {
    const offset = load(source);
    const end = source.program[source.part].length;
    return [
      ...languageService.getSyntacticDiagnostics(PROGRAM_FILE),
      ...languageService.getSemanticDiagnostics(PROGRAM_FILE),
    ]
      .map(({ start = 0, length = 0, messageText }) => ({
        from: start - offset,
        to: Math.min(end, start - offset + length),
        message: ts.flattenDiagnosticMessageText(messageText, "\n"),
      }))
      .filter(({ from }) => from >= 0 && from <= end);
  },

  hover(source: Source, position: number) {
    const offset = load(source);
    const info = languageService.getQuickInfoAtPosition(PROGRAM_FILE, offset + position);
    const from = (info?.textSpan.start ?? 0) - offset;
    return (
      info && {
        from,
        to: from + info.textSpan.length,
        code: textOf(info.displayParts),
        doc: textOf(info.documentation),
      }
    );
  },

  /** The call's signature, cut around the parameter that is being written. */
  signature(source: Source, position: number) {
    const help = languageService.getSignatureHelpItems(PROGRAM_FILE, load(source) + position, {});
    const item = help?.items[help.selectedItemIndex];
    if (!help || !item) return undefined;
    const parameters = item.parameters.map(({ displayParts }) => textOf(displayParts));
    const index = item.isVariadic
      ? Math.min(help.argumentIndex, parameters.length - 1)
      : help.argumentIndex;
    return {
      before:
        textOf(item.prefixDisplayParts) +
        parameters
          .slice(0, index)
          .map((text, place) => (place < parameters.length - 1 ? `${text}, ` : text))
          .join(""),
      active: parameters[index] ?? "",
      after:
        parameters
          .slice(index + 1)
          .map((text) => `, ${text}`)
          .join("") + textOf(item.suffixDisplayParts),
    };
  },

  completions(source: Source, position: number) {
    const found = languageService.getCompletionsAtPosition(
      PROGRAM_FILE,
      load(source) + position,
      {},
    );
    return (found?.entries ?? []).map(({ name, kind, sortText }) => ({
      label: name,
      type: String(kind),
      boost: -Number.parseInt(sortText, 10),
    }));
  },
};

export type TypeService = typeof service;

expose(service);
