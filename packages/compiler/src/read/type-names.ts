import ts from "typescript";
import type { Copy, Reference, TypeText } from "../model/model.ts";
import { commentOf } from "./comments.ts";
import { importing } from "./importable.ts";
import { declaredName, findAll, resolveAlias, symbolAt } from "./nodes.ts";
import { isGlobal, type Naming, textOf, withArguments } from "./type-text.ts";

// The types of a standalone output's signatures. One that something exports is imported, and an alias or an
// interface that nothing exports is copied.

/** How the output can name a symbol, if it can. */
export type Referrer = (symbol: ts.Symbol, meaning: "value" | "type") => Reference | undefined;

/** It ends the writing of a type. */
export class Unnameable extends Error {
  constructor(
    name: string,
    readonly isTypeParameter = false,
  ) {
    super(name);
  }
}

/** The folder of the package that a file is in, or "" for the project. */
function packageOf({ fileName }: ts.SourceFile): string {
  return /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(fileName)?.[0] ?? "";
}

function isCopyable(node: ts.Node): node is ts.TypeAliasDeclaration | ts.InterfaceDeclaration {
  return ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);
}

/** The first name in `a.b.c`. */
function leftmost(name: ts.Node): ts.Node {
  if (ts.isQualifiedName(name)) return leftmost(name.left);
  return ts.isPropertyAccessExpression(name) ? leftmost(name.expression) : name;
}

const PRINTER = ts.createPrinter({ newLine: ts.NewLineKind.LineFeed, removeComments: true });
const BUILDING =
  ts.NodeBuilderFlags.NoTruncation | ts.NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope;

export class TypeNames {
  readonly #checker: ts.TypeChecker;
  readonly #referTo: Referrer;
  readonly #listImportables: () => ReadonlyMap<ts.Symbol, TypeText>;
  readonly #entry: ts.SourceFile;
  readonly #copies = new Map<ts.Symbol, Copy>();
  #importables: ReadonlyMap<ts.Symbol, TypeText> | undefined;

  constructor(
    checker: ts.TypeChecker,
    referTo: Referrer,
    listImportables: () => ReadonlyMap<ts.Symbol, TypeText>,
    entry: ts.SourceFile,
  ) {
    this.#checker = checker;
    this.#referTo = referTo;
    this.#listImportables = listImportables;
    this.#entry = entry;
  }

  /** Gives the text, or why there is none. A copy that was begun on the way is dropped. */
  attempt(write: () => TypeText): TypeText | Unnameable {
    const count = this.#copies.size;
    try {
      return write();
    } catch (error) {
      if (!(error instanceof Unnameable)) throw error;
      for (const symbol of [...this.#copies.keys()].slice(count)) this.#copies.delete(symbol);
      return error;
    }
  }

  /** A type as the source has it. `scope` has the type parameters that may stand in it. */
  written(node: ts.Node, scope: readonly ts.Symbol[], start?: number): TypeText {
    const inner = findAll(node, ts.isTypeParameterDeclaration).map(
      ({ name }) => symbolAt(this.#checker, name)!,
    );
    const name = (each: ts.Node, isValue: boolean): TypeText => {
      const symbol = symbolAt(this.#checker, each);
      if (!symbol) throw new Unnameable(each.getText());
      const isMember = ts.isQualifiedName(each) || ts.isPropertyAccessExpression(each);
      if (isMember && symbol.flags & ts.SymbolFlags.PropertyOrAccessor)
        return [...name(each.getChildAt(0), true), `.${each.getChildAt(2).getText()}`];
      return this.#name(symbol, [...scope, ...inner], isValue);
    };
    const naming: Naming = {
      type: (each, args) => withArguments(name(each, false), args),
      value: (each) => name(each, true),
      thisType: "this",
    };
    return textOf(node, naming, start);
  }

  /** A type as the checker would write it. */
  inferred(type: ts.Type, scope: readonly ts.Symbol[]): TypeText {
    return this.#built(this.#checker.typeToTypeNode(type, undefined, BUILDING), scope);
  }

  /** The same for a part of a type parameter. */
  inferredPart(
    parameter: ts.TypeParameter,
    part: "constraint" | "default",
    scope: readonly ts.Symbol[],
  ): TypeText {
    const node = this.#checker.typeParameterToDeclaration(parameter, undefined, BUILDING);
    return this.#built(node?.[part], scope);
  }

  #built(root: ts.TypeNode | undefined, scope: readonly ts.Symbol[]): TypeText {
    const nodes = root ? findAll(root, (_): _ is ts.Node => true) : [];
    // The checker marks with a comment where it cuts a recursive type short.
    const isCut = (node: ts.Node) =>
      ts.getSyntheticLeadingComments(node)?.some(({ text }) => text === "elided");
    if (!root || nodes.some((node) => isCut(node) || ts.isImportTypeNode(node)))
      throw new Unnameable("an inferred type");
    const inner = nodes.filter(ts.isTypeParameterDeclaration).map(({ name }) => name.text);
    const texts = new Map<ts.Node, TypeText>();
    for (const node of nodes) {
      const value = ts.isTypeQueryNode(node)
        ? node.exprName
        : ts.isComputedPropertyName(node) && node.expression;
      const whole = value || (ts.isTypeReferenceNode(node) && node.typeName);
      // The checker leaves the symbol on each name that it makes.
      const name = whole && (leftmost(whole) as ts.Identifier & { symbol?: ts.Symbol });
      if (!name || !ts.isIdentifier(name) || inner.includes(name.text)) continue;
      if (!name.symbol) throw new Unnameable(name.text);
      texts.set(name, this.#name(resolveAlias(this.#checker, name.symbol), scope, !!value));
    }
    // Each name is printed as its number between two marks, which any string would have as escapes.
    const names = [...texts.keys()];
    const mark = (context: ts.TransformationContext) =>
      function visit(node: ts.Node): ts.Node {
        return texts.has(node)
          ? ts.factory.createIdentifier(`\0${names.indexOf(node)}\0`)
          : ts.visitEachChild(node, visit, context);
      };
    return PRINTER.printNode(
      ts.EmitHint.Unspecified,
      ts.transform<ts.Node>(root, [mark]).transformed[0]!,
      this.#entry,
    )
      .split("\0")
      .flatMap((part, at) => (at % 2 === 0 ? part : texts.get(names[Number(part)]!)!));
  }

  #name(symbol: ts.Symbol, scope: readonly ts.Symbol[], isValue: boolean): TypeText {
    if (symbol.flags & ts.SymbolFlags.TypeParameter) {
      if (scope.some((each) => each.declarations?.[0] === symbol.declarations?.[0]))
        return [symbol.name];
      throw new Unnameable(symbol.name, true);
    }
    if (isGlobal(symbol) || symbol.name === "globalThis") return [{ name: symbol.name }];
    const reference = this.#referTo(symbol, "type");
    if (reference) return importing(reference, symbol);
    this.#importables ??= this.#listImportables();
    const importable = this.#importables.get(symbol);
    if (importable) return importable;

    const declarations = symbol.declarations ?? [];
    const owner = this.#ownerOf(symbol);
    const member =
      owner && this.attempt(() => [...this.#name(owner, scope, true), `.${symbol.name}`]);
    if (Array.isArray(member)) return member;
    const isOurs = (node: ts.Node) => packageOf(node.getSourceFile()) === packageOf(this.#entry);
    if (
      !isValue &&
      declarations.length > 0 &&
      declarations.every(isCopyable) &&
      declarations.every(isOurs)
    )
      return [this.#copy(symbol, declarations)];
    const name = declaredName(symbol);
    throw new Unnameable(/^(__|")/.test(name) ? "a module, or a class without a name" : name);
  }

  /** The namespace or the enum that exports it. */
  #ownerOf(symbol: ts.Symbol): ts.Symbol | undefined {
    const node = ts.findAncestor(
      symbol.declarations?.[0]?.parent,
      (each) => ts.isModuleDeclaration(each) || ts.isEnumDeclaration(each),
    );
    const owner = node && symbolAt(this.#checker, node.name);
    return owner?.exports?.has(symbol.escapedName) ? owner : undefined;
  }

  #copy(
    symbol: ts.Symbol,
    declarations: readonly (ts.TypeAliasDeclaration | ts.InterfaceDeclaration)[],
  ): Copy {
    if (this.#copies.has(symbol)) return this.#copies.get(symbol)!;
    const copy = {
      name: declaredName(symbol),
      comment: commentOf(declarations[0]).lines,
      text: [] as TypeText,
    };
    this.#copies.set(symbol, copy);
    copy.text = declarations.flatMap((node, index) => [
      index > 0 ? "\n" : "",
      ts.isInterfaceDeclaration(node) ? "interface " : "type ",
      copy,
      ...this.written(node, [], node.name.end),
    ]);
    return copy;
  }
}
