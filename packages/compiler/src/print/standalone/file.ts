import {
  type Checked,
  type Copy,
  callablesOf,
  isGeneric,
  type Module,
  obstacleToTypes,
  type Reference,
} from "../../model/model.ts";
import { type Helper, helperNamed } from "../../runtime/library.ts";
import { OutputFile } from "../file.ts";
import {
  block,
  call,
  docComment,
  heading,
  isIdentifier,
  list,
  quote,
  quotedIfNeeded,
} from "../layout.ts";

/** The variables of one function. */
export class Locals {
  readonly #file: OutputFile;
  readonly #names = new Set<string>();

  constructor(file: OutputFile) {
    this.#file = file;
  }

  add(wanted: string): string {
    const stem = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(wanted)
      ? wanted
      : identifierFor(wanted);
    let name = stem;
    for (let count = 2; this.#names.has(name) || !this.#file.allowLocal(name); count++)
      name = `${stem}${count}`;
    this.#names.add(name);
    return name;
  }
}

/** `("check", "Loans.lend")` => `checkLoansLend` */
export function identifierFor(...words: string[]): string {
  const name = words
    .flatMap((word) => word.match(/[A-Za-z\d]+/g) ?? [])
    .map((word, at) => (at > 0 ? word[0]!.toUpperCase() : word[0]!.toLowerCase()) + word.slice(1))
    .join("");
  return isIdentifier(name) ? name : `value${name}`;
}

/**
 * Whether it is a class whose plain instances surely have the checked one's type. TypeScript gives up on comparing
 * some generic ones.
 */
function sharesType(checked: Checked): boolean {
  if (checked.kind !== "class" || obstacleToTypes(checked)) return false;
  return !isGeneric(checked) && !checked.methods.some((each) => each.skipsByType);
}

/** A standalone output. Besides its exports it declares only what they turn out to use. */
export class StandaloneFile extends OutputFile {
  readonly #module: Module;
  readonly #replaced: ReadonlyMap<string, Checked>;
  /** By module and name, the local name of an imported type. */
  readonly #types = new Map<string, Map<string, string>>();
  readonly #copies = new Map<Copy, string>();
  /** By their source without a name. */
  readonly #declarations = new Map<string, { name: string; source: string }>();
  readonly #helpers = new Map<string, Helper & { name: string }>();

  constructor(module: Module) {
    super(module, []);
    this.#module = module;
    this.#replaced = new Map(
      module.checked.flatMap((each) => each.names.map((name) => [name, each])),
    );
    // A parameter keeps its name before anything else gets it.
    for (const { signatures } of module.checked.flatMap(callablesOf))
      for (const { name } of signatures.flatMap(({ header }) => header!.parameters))
        this.allowLocal(name);
  }

  global(name: string): string {
    return this.refer({ name });
  }

  /** The name of a helper, which the file then has. */
  use(helper: string): string {
    if (!this.#helpers.has(helper))
      this.#helpers.set(helper, { ...helperNamed(helper), name: this.claim(helper) });
    return this.#helpers.get(helper)!.name;
  }

  call(helper: string, ...args: string[]): string {
    return call(this.use(helper), ...args);
  }

  /** Gives the name of a declaration. Two that would be the same are one. */
  #declare(wanted: string, source: (name: string) => string): string {
    const key = source("");
    if (!this.#declarations.has(key)) {
      const name = this.claim(wanted);
      this.#declarations.set(key, { name, source: source(name) });
    }
    return this.#declarations.get(key)!.name;
  }

  constant(wanted: string, value: string, type?: string): string {
    return this.#declare(wanted, (name) => `const ${name}${type ? `: ${type}` : ""} = ${value};`);
  }

  function(
    wanted: string,
    parameters: readonly string[],
    result: string,
    body: readonly string[],
  ): string {
    return this.#declare(wanted, (name) =>
      block(heading(`function ${name}`, parameters, `: ${result}`), body),
    );
  }

  #claimType(wanted: string): string {
    const isKeyword = /^(abstract|asserts|infer|keyof|readonly|unique)$/.test(wanted);
    return this.claim(isKeyword ? `${wanted}Type` : wanted);
  }

  protected override typeName(part: Reference | Copy): string {
    if ("text" in part) {
      if (!this.#copies.has(part)) this.#copies.set(part, this.#claimType(part.name));
      return this.#copies.get(part)!;
    }
    const { from, name, ownName = name } = part;
    const replaced = from === this.#module.entry ? this.#replaced.get(name) : undefined;
    if (replaced && sharesType(replaced)) return this.localOf(replaced);
    if (from === undefined || replaced) return this.refer(part);
    const names = this.#types.get(from) ?? new Map<string, string>();
    if (!names.has(name)) this.#types.set(from, names.set(name, this.#claimType(ownName)));
    return names.get(name)!;
  }

  protected override copying(value: string): string {
    return `/* @__PURE__ */ (() => (${value}))()`;
  }

  /** A loop over a Map also meets what is added on the way, and so all that is used in turn. */
  #copiedTypes(): string[] {
    return Array.from(
      this.#copies.keys(),
      (copy) => docComment(copy.comment) + this.typeText(copy.text),
    );
  }

  #helperSources(): string[] {
    const sources = Array.from(this.#helpers.values(), ({ order, source }) => ({
      order,
      text: source
        .map((part) => {
          if (typeof part === "string") return part;
          return part.isGlobal ? this.global(part.name) : this.use(part.name);
        })
        .join(""),
    }));
    return sources.sort((a, b) => a.order - b.order).map(({ text }) => text);
  }

  whole(exports: readonly string[]): string {
    const namespaces = this.namespaces();
    const [copies, helpers] = [this.#copiedTypes(), this.#helperSources()];
    const checks = [...this.#declarations.values()].map(({ source }) => source);
    const imports = [...this.#types].map(([from, names]) => {
      const items = [...names].map(([name, local]) =>
        name === local ? name : `${quotedIfNeeded(name)} as ${local}`,
      );
      return `${list("import type {", items.sort(), "}", " ")} from ${quote(from)};`;
    });
    const section = (title: string, parts: string[]) =>
      parts.length > 0 ? [`// ${title}`, ...parts] : [];
    return this.text(imports, [
      ...copies,
      ...exports,
      ...namespaces,
      ...section("The checks. Each gives the first fault that it finds.", checks),
      ...section("Helpers.", helpers),
    ]);
  }
}
