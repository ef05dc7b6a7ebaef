import * as core from "@variadic/core";
import ts from "typescript";
import { expect, test } from "vitest";
import { SHORT_NAMES } from "../config/private-fields.ts";
import { inRepository } from "../paths.ts";

const isShortened = (name) => Object.hasOwn(SHORT_NAMES, name);

const { options } = ts.getParsedCommandLineOfConfigFile(
  inRepository("packages/core/tsconfig.json"),
  {},
  ts.sys,
);
const program = ts.createProgram([inRepository("packages/core/src/index.ts")], options);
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

test("no shortened field is read by a string, or belongs to a built-in object", () => {
  const isBuiltIn = (node) =>
    checker
      .getSymbolAtLocation(node)
      ?.declarations?.some((declaration) => declaration.getSourceFile().isDeclarationFile);
  const isKey = ({ parent }) =>
    ts.isElementAccessExpression(parent) ||
    (ts.isCallExpression(parent) &&
      /^(peek|fieldOf|Object\.hasOwn)$/.test(parent.expression.getText()));
  const misuses = nodes.filter((node) =>
    ts.isPropertyAccessExpression(node)
      ? isShortened(node.name.text) && isBuiltIn(node.name)
      : ts.isStringLiteral(node) && isShortened(node.text) && isKey(node),
  );
  expect(misuses.map((node) => node.parent.getText())).toEqual([]);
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
