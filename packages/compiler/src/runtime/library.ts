import ts from "typescript";
import coreDeprecation from "../../../core/src/faults/deprecation.ts?raw";
import coreSecrecy from "../../../core/src/faults/secrecy.ts?raw";
import coreSentences from "../../../core/src/faults/sentences.ts?raw";
import coreFields from "../../../core/src/types/fields.ts?raw";
import coreLimit from "../../../core/src/types/limit.ts?raw";
import coreLoose from "../../../core/src/types/loose.ts?raw";
import coreErrors from "../../../core/src/values/errors.ts?raw";
import coreNearestName from "../../../core/src/values/nearest-name.ts?raw";
import coreObjects from "../../../core/src/values/objects.ts?raw";
import corePreview from "../../../core/src/values/preview.ts?raw";
import coreSharedSetting from "../../../core/src/values/shared-setting.ts?raw";
import classes from "./classes.ts?raw";
import deprecation from "./deprecation.ts?raw";
import faults from "./faults.ts?raw";
import options from "./options.ts?raw";
import overloads from "./overloads.ts?raw";
import skipping from "./skipping.ts?raw";
import values from "./values.ts?raw";

// The helpers of a standalone output are the declarations in this folder, and those of the core that they use.
// The output gets their very source, so its words and tests cannot drift from the core's.

/** In the order of the output, where a constant has to stand before what needs it on loading. */
const SOURCES = [
  coreObjects,
  coreFields,
  coreLoose,
  coreLimit,
  corePreview,
  coreNearestName,
  coreSecrecy,
  coreSentences,
  coreErrors,
  coreSharedSetting,
  coreDeprecation,
  values,
  faults,
  options,
  skipping,
  overloads,
  deprecation,
  classes,
];

/** A name in a helper's source: that of a helper, or else of a global. */
export interface Use {
  readonly name: string;
  readonly isGlobal: boolean;
}

export interface Helper {
  /** Where it stands among the others. */
  readonly order: number;
  readonly source: readonly (string | Use)[];
}

function nameOf(statement: ts.Statement): string | undefined {
  const declaration = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : statement;
  return ts.getNameOfDeclaration(declaration as ts.Declaration)?.getText();
}

function identifiersIn(node: ts.Node): ts.Identifier[] {
  const found = ts.isIdentifier(node) ? [node] : [];
  node.forEachChild((child) => void found.push(...identifiersIn(child)));
  return found;
}

function isPropertyName(node: ts.Identifier): boolean {
  const { parent } = node;
  const isMember =
    ts.isPropertyAccessExpression(parent) ||
    ts.isObjectLiteralElement(parent) ||
    ts.isTypeElement(parent) ||
    ts.isClassElement(parent);
  return isMember && parent.name === node;
}

/** `known` are the names that the statement's file declares or imports. */
function sourceOf(
  statement: ts.Statement,
  known: ReadonlySet<string | undefined>,
): Helper["source"] {
  const { text } = statement.getSourceFile();
  const names = identifiersIn(statement).filter((node) => !isPropertyName(node));
  const isDeclared = (node: ts.Identifier) =>
    ts.getNameOfDeclaration(node.parent as ts.Declaration) === node;
  const locals = names.filter(isDeclared).map((node) => node.text);
  const parts: (string | Use)[] = [];
  let position = statement.getStart(undefined, true);
  for (const node of names) {
    const isGlobal = !known.has(node.text);
    if (isGlobal && (locals.includes(node.text) || !/^[A-Z]/.test(node.text))) continue;
    parts.push(text.slice(position, node.getStart()), { name: node.text, isGlobal });
    position = node.end;
  }
  return [...parts, text.slice(position, statement.end)].map((part, at) =>
    at === 0 ? (part as string).replace(/^export /m, "") : part,
  );
}

/** By its name, what gives a helper. Of two with one name, the last counts. */
function readLibrary(): Map<string, () => Helper> {
  const library = new Map<string, () => Helper>();
  let count = 0;
  for (const text of SOURCES) {
    const { statements } = ts.createSourceFile(
      "helpers.ts",
      text.replaceAll("\r", ""),
      ts.ScriptTarget.Latest,
      true,
    );
    const imported = statements.filter(ts.isImportDeclaration).flatMap(identifiersIn);
    const known = new Set([...statements.map(nameOf), ...imported.map((node) => node.text)]);
    for (const statement of statements) {
      const [name, order] = [nameOf(statement), count++];
      if (name) library.set(name, () => ({ order, source: sourceOf(statement, known) }));
    }
  }
  return library;
}

let library: ReturnType<typeof readLibrary> | undefined;

export function helperNamed(name: string): Helper {
  library ??= readLibrary();
  return library.get(name)!();
}
