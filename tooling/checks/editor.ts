import { join } from "node:path";
import ts from "typescript";

// TypeScript's language service on one file that imports the built packages, as in a user's editor.

const CURSOR = "¦";

export const COMPILER_OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: [],
  skipLibCheck: true,
};

export interface Editor {
  hover(line: string): { text: string; doc: string };
  signatures(line: string): string[];
  /** The signature that the editor shows, with the current parameter in asterisks. */
  currentSignature(line: string): string;
  completions(line: string): string[];
  /** The messages for each line of `lines`. */
  errors(lines: string): string[][];
}

/** Each question adds its line below `prelude`, with the cursor at ¦. */
export function openEditor(
  prelude: string,
  options: ts.CompilerOptions = {},
  folder = import.meta.dirname,
): Editor {
  const file = join(folder, "editing.ts").replaceAll("\\", "/");
  let text = "";
  let version = 0;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ ...COMPILER_OPTIONS, ...options }),
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? String(version) : "0"),
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? "")),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const type = (line: string): number => {
    version++;
    text = `${prelude}\n${line.replace(CURSOR, "")}`;
    return prelude.length + 1 + line.indexOf(CURSOR);
  };
  const show = ts.displayPartsToString;

  return {
    hover(line) {
      const info = service.getQuickInfoAtPosition(file, type(line));
      return { text: show(info?.displayParts), doc: show(info?.documentation) };
    },
    signatures(line) {
      const items = service.getSignatureHelpItems(file, type(line), {})?.items ?? [];
      return items.map(({ parameters }) => parameters.map((p) => show(p.displayParts)).join(", "));
    },
    currentSignature(line) {
      const help = service.getSignatureHelpItems(file, type(line), {})!;
      const texts = help.items[help.selectedItemIndex]!.parameters.map((p) => show(p.displayParts));
      return texts.map((text, at) => (at === help.argumentIndex ? `*${text}*` : text)).join(", ");
    },
    completions(line) {
      const entries = service.getCompletionsAtPosition(file, type(line), {})?.entries ?? [];
      return entries.map(({ name }) => name).sort();
    },
    errors(lines) {
      type(lines);
      const first = prelude.split("\n").length;
      const found = lines.split("\n").map((): string[] => []);
      for (const { start = 0, messageText } of service.getSemanticDiagnostics(file)) {
        const message = ts.flattenDiagnosticMessageText(messageText, "\n");
        const onLine = found[text.slice(0, start).split("\n").length - 1 - first];
        if (!onLine) throw new Error(`The prelude does not compile: ${message}`);
        onLine.push(message);
      }
      return found;
    },
  };
}
