import { expose } from "comlink";
import ts from "typescript";
import type { Part, Program } from "../outcome.ts";
import { compileSource } from "./compiler.ts";
import { createEnvironment, PROGRAM_FILE, SOURCE_FILE } from "./environment.ts";

/** One of the two editors, which together are one file. */
export interface Source {
  readonly program: Program;
  readonly part: Part;
}

let environment: ReturnType<typeof createEnvironment> | undefined;
const textOf = ts.displayPartsToString;

/** Brings the files up to date, and gives the place at which the editor's text starts. */
function load({ program, part }: Source): [ts.LanguageService, offset: number] {
  environment ??= createEnvironment();
  const head = `${program.declaration}\n;`;
  const texts = {
    [PROGRAM_FILE]: head + program.calls,
    [SOURCE_FILE]: program.compiled?.source || " ",
  };
  for (const [file, text] of Object.entries(texts))
    if (environment.getSourceFile(file)?.text !== text) environment.updateFile(file, text);
  return [environment.languageService, part === "calls" ? head.length : 0];
}

/** With the calls after it, a bracket that is left open would be blamed on them. */
function syntaxErrorsIn(declaration: string): ts.Diagnostic[] {
  return (
    ts.transpileModule(declaration, {
      reportDiagnostics: true,
      compilerOptions: { target: ts.ScriptTarget.ESNext },
    }).diagnostics ?? []
  );
}

const service = {
  compile: compileSource,

  diagnostics(source: Source) {
    const [languageService, offset] = load(source);
    const end = source.program[source.part].length;
    const broken = syntaxErrorsIn(source.program.declaration);
    const ofBoth = () => [
      ...languageService.getSyntacticDiagnostics(PROGRAM_FILE),
      ...languageService.getSemanticDiagnostics(PROGRAM_FILE),
    ];
    return (broken.length > 0 ? broken : ofBoth())
      .map(({ start = 0, length = 0, messageText }) => ({
        from: start - offset,
        to: Math.min(end, start - offset + length),
        message: ts.flattenDiagnosticMessageText(messageText, "\n"),
      }))
      .filter(({ from }) => from >= 0 && from <= end);
  },

  hover(source: Source, position: number) {
    const [languageService, offset] = load(source);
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
    const [languageService, offset] = load(source);
    const help = languageService.getSignatureHelpItems(PROGRAM_FILE, offset + position, {});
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

  /** `typed` is the word so far, or else the character that asked for them. It is `undefined` if the visitor did. */
  completions(source: Source, position: number, typed: string | undefined) {
    const [languageService, offset] = load(source);
    const triggerCharacter = [".", '"', "'"].find((each) => each === typed) as
      | ts.CompletionsTriggerCharacter
      | undefined;
    const found = languageService.getCompletionsAtPosition(
      PROGRAM_FILE,
      offset + position,
      triggerCharacter && { triggerCharacter },
    );
    // Where a new name may stand, only a known one that starts so is likely to be meant.
    const mayBeNew =
      typed !== undefined &&
      !triggerCharacter &&
      found?.isNewIdentifierLocation &&
      !found.isMemberCompletion;
    const entries = (found?.entries ?? []).filter(
      ({ name }) => !mayBeNew || name.startsWith(typed),
    );
    return entries.map(({ name, kind, sortText }) => ({
      label: name,
      type: String(kind),
      boost: -Number.parseInt(sortText, 10),
    }));
  },
};

export type TypeService = typeof service;

expose(service);
