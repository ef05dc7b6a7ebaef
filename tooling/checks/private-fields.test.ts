import * as core from "@variadic/core";
import ts from "typescript";
import { expect, test } from "vitest";
import { SHORT_NAMES } from "../config/private-fields.ts";
import { inRepository } from "../paths.ts";

const isShortened = (name) => Object.hasOwn(SHORT_NAMES, name);

const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(
  inRepository("packages/wasm/tsconfig.json"),
  {},
  ts.sys,
);
const program = ts.createProgram(
  [inRepository("packages/core/src/index.ts"), ...fileNames],
  options,
);
const checker = program.getTypeChecker();
const nodesOf = (node) => [node, ...node.getChildren().flatMap(nodesOf)];
const nodes = program
  .getSourceFiles()
  .filter((file) => !file.isDeclarationFile)
  .flatMap(nodesOf);

test("no two fields of one object get the same short name", () => {
  const types = new Set(nodes.filter(ts.isExpression).map(checker.getTypeAtLocation));
  const clashes = [...types].flatMap((type) => {
    const properties = (type.isUnion() ? type.types : [type]).flatMap(checker.getPropertiesOfType);
    const names = [...new Set(properties.map(({ name }) => name))];
    const built = names.map((name) => (isShortened(name) ? SHORT_NAMES[name] : name));
    return new Set(built).size < built.length ? [checker.typeToString(type)] : [];
  });
  expect(types.size).toBeGreaterThan(1000);
  expect(clashes).toEqual([]);
});

/** The type of the object whose field `name` is, where it is read, written or taken apart. */
function ownerOf(name) {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent) && parent.name === name)
    return checker.getTypeAtLocation(parent.expression);
  if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === name)
    return ts.isObjectBindingPattern(parent.parent) && checker.getTypeAtLocation(parent.parent);
  if (ts.isObjectLiteralExpression(parent.parent) && parent.name === name)
    return checker.getContextualType(parent.parent);
}

/** Whether our source declares the field, and so every use of it is shortened alike. */
function declares(owner, name) {
  const declarations = (owner.isUnion() ? owner.types : [owner]).flatMap(
    (type) => checker.getApparentType(type).getProperty(name)?.declarations ?? [],
  );
  return (
    declarations.length > 0 && !declarations.some((node) => node.getSourceFile().isDeclarationFile)
  );
}

test("a shortened field is never read by a string, and is always one that we declare", () => {
  const isKey = ({ parent }) =>
    ts.isElementAccessExpression(parent) ||
    (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword) ||
    (ts.isCallExpression(parent) &&
      /^(peek|fieldOf|Object\.hasOwn|Reflect\.\w+)$/.test(parent.expression.getText()));
  const misuses = nodes
    .filter((node) => (ts.isIdentifier(node) || ts.isStringLiteral(node)) && isShortened(node.text))
    .filter((node) => {
      if (ts.isStringLiteral(node)) return isKey(node);
      const owner = ownerOf(node);
      return owner && !declares(owner, node.text);
    });
  expect(
    misuses.map((node) => `${node.getSourceFile().fileName}: ${node.parent.getText()}`),
  ).toEqual([]);
});

test("no shortened field is in a public type", () => {
  const published = ts.createSourceFile(
    "index.d.ts",
    ts.sys.readFile(inRepository("packages/core/dist/index.d.ts")),
    ts.ScriptTarget.Latest,
    true,
  );
  const members = nodesOf(published).filter(
    (node) => ts.isTypeElement(node) || ts.isClassElement(node),
  );
  const names = members.map(({ name }) => name?.text);
  expect(names).toContain("parameters");
  expect([...new Set(names.filter(isShortened))]).toEqual([]);
});

test("the built functions keep their names", () => {
  expect([core.fn.name, core.named.name, core.overload.name]).toEqual(["fn", "named", "overload"]);
});
