import type {
  Callable,
  Checked,
  CheckedClass,
  CheckedFunction,
  Field,
  Limits,
  Module,
  Parameter,
  Signature,
  Type,
} from "../model/model.ts";
import { OutputFile } from "./file.ts";
import {
  call,
  callWithSettings,
  chain,
  constant,
  docComment,
  list,
  object,
  quote,
} from "./layout.ts";

// The default output: a declaration for each function, as a person would write it.

const IMPORTS = ["Checked", "fn", "shape", "t", "wrapClass", "wrapOverloads"] as const;

class DeclarationPrinter {
  readonly #file: OutputFile;
  readonly #used = new Set<string>();
  /** The constants that hold object types, by their source. */
  readonly #namedTypes = new Map<string, string>();
  readonly #statements: string[] = [];

  constructor(module: Module) {
    this.#file = new OutputFile(module, [...IMPORTS, "RegExp"]);
    for (const checked of module.checked) {
      const declaration = checked.kind === "class" ? this.#class(checked) : this.#function(checked);
      this.#statements.push(
        this.#file.exporting(
          checked,
          (prefix) => docComment(checked.comment) + prefix + declaration,
        ),
      );
    }
  }

  text(from: string): string {
    const names = IMPORTS.filter((name) => this.#used.has(name)).map((name) =>
      name === "Checked" ? `type ${name}` : name,
    );
    const imports =
      names.length > 0 ? [`${list("import {", names, "}", " ")} from ${quote(from)};`] : [];
    return this.#file.text(imports, [...this.#statements, ...this.#file.namespaces()]);
  }

  #use(name: (typeof IMPORTS)[number]): string {
    this.#used.add(name);
    return name;
  }

  #t(name: string, ...args: string[]): string {
    const type = `${this.#use("t")}.${name}`;
    return args.length > 0 ? call(type, ...args) : type;
  }

  /** Declares a constant for a type, unless there is one. */
  #named(name: string, source: string): string {
    if (!this.#namedTypes.has(source)) {
      const local = this.#file.claim(`${name}Type`);
      this.#namedTypes.set(source, local);
      this.#statements.push(`const ${local} = ${source};`);
    }
    return this.#namedTypes.get(source)!;
  }

  #union(members: readonly Type[], owner?: string): string {
    const values = members.flatMap((each) => (each.kind === "literal" ? constant(each.value) : []));
    const others = members
      .filter(({ kind }) => kind !== "literal")
      .map((each) => this.#type(each, owner));
    if (others.length === 1 && values.join() === "null") return this.#t("nullable", ...others);
    const all = values.length > 0 ? [...others, this.#t("literal", ...values)] : others;
    return all.length > 1 ? this.#t("union", ...all) : all[0]!;
  }

  #fields(fields: readonly Field[]): string {
    const some = (isRequired: boolean) =>
      object(
        fields
          .filter((each) => each.isRequired === isRequired)
          .map(({ name, type }) => [name, this.#type(type)]),
      );
    return fields.every(({ isRequired }) => isRequired)
      ? this.#t("fields", some(true))
      : this.#t("fields", some(true), some(false));
  }

  #limits({ pattern, ...bounds }: Limits): string {
    const entries = Object.entries(bounds).map(([name, bound]): [string, string] => [
      name,
      constant(bound),
    ]);
    // TypeScript checks a literal against the project's target, and refuses some that are valid.
    const expression =
      pattern && call("new RegExp", ...[pattern.source, pattern.flags].filter(Boolean).map(quote));
    return object(expression ? [...entries, ["pattern", expression]] : entries);
  }

  /** A shape with no name takes that of its `owner`. */
  #type(type: Type, owner = "options"): string {
    const loose = (source: string, isLoose = true) => (isLoose ? this.#t("loose", source) : source);
    switch (type.kind) {
      case "function":
        return this.#t("func");
      case "defined":
        return this.#t("any");
      case "date":
        return loose(this.#t("date"));
      case "literal":
        return this.#union([type]);
      case "union":
        return this.#union(type.members, owner);
      case "tuple":
        return call(this.#t("tuple"), ...type.members.map((each) => this.#type(each)));
      case "array":
        return this.#t("array", this.#type(type.item, owner));
      case "record":
        return loose(this.#t("record", this.#type(type.item)));
      case "set":
        return loose(this.#t("set", this.#type(type.item)), type.isReadonly);
      case "map":
        return loose(this.#t("map", this.#type(type.key), this.#type(type.item)), type.isReadonly);
      case "instance":
        return loose(
          this.#t(
            "instance",
            this.#file.refer(type.of) + (type.hasPublicConstructor ? "" : " as never"),
          ),
          !type.of.from,
        );
      case "limit":
        return this.#t("limit", this.#type(type.type), this.#limits(type.limits));
      case "fields":
        return type.name
          ? this.#named(type.name, this.#fields(type.fields))
          : this.#fields(type.fields);
      case "shape": {
        const name = type.name ?? owner;
        const steps = [...type.options.map((each) => this.#parameter(each)), ".asWritten()"];
        return this.#named(name, call(this.#use("shape"), this.#chain(name, steps)));
      }
      default:
        return this.#t(type.kind);
    }
  }

  #chain(name: string, steps: readonly string[]): string {
    return chain(call(this.#use("fn"), quote(name)), steps);
  }

  #parameter({ kind, name, type, settings }: Parameter): string {
    return callWithSettings(`.${kind}`, [quote(name), this.#type(type, name)], { ...settings });
  }

  /** The steps that all signatures have. */
  #steps({ isAsync }: Callable, { doc, parameters }: Signature): string[] {
    return [
      ...(doc ? [call(".doc", quote(doc))] : []),
      ...(isAsync ? [".async()"] : []),
      ...parameters.map((each) => this.#parameter(each)),
    ];
  }

  #single(callable: Callable, ...last: string[]): string {
    const signature = callable.signatures[0]!;
    const hasRest = signature.parameters.some(({ kind }) => kind === "rest");
    const ignoresSurplus = !callable.skipsByType && !hasRest;
    const settings = {
      ...(signature.needsOptions && { needsOptions: true }),
      ...(signature.keepsSurplus && ignoresSurplus && { keepsSurplus: true }),
    };
    return this.#chain(callable.name, [
      ...this.#steps(callable, signature),
      ...(callable.skipsByType ? [".skipByType()"] : []),
      ...(ignoresSurplus ? [".ignoreSurplus()"] : []),
      callWithSettings(".asWritten", [], settings),
      ...last,
    ]);
  }

  #overloads(callable: Callable): string[] {
    return [
      ...new Set(
        callable.signatures.map((each) => this.#chain(callable.name, this.#steps(callable, each))),
      ),
    ];
  }

  #constant(checked: Checked, type: string | undefined, value: string): string {
    return `const ${this.#file.localOf(checked)}${type ? `: ${type}` : ""} = ${value};`;
  }

  #function(checked: CheckedFunction): string {
    const { callable, steersControlFlow, isConstant } = checked;
    const plain = this.#file.plainOf(checked);
    const wrap = call(".wrap", plain);
    if (callable.signatures.length > 1)
      return this.#constant(
        checked,
        `typeof ${plain}`,
        call(this.#use("wrapOverloads"), plain, ...this.#overloads(callable)),
      );
    if (steersControlFlow || (!isConstant && checked.path.length === 1))
      return this.#constant(
        checked,
        steersControlFlow ? `typeof ${plain}` : undefined,
        this.#single(callable, wrap),
      );
    // Without the annotation a declaration file would spell out the function's type, which may not be exported.
    const signature = this.#file.claim(`${this.#file.localOf(checked)}Signature`);
    this.#statements.push(`const ${signature} = ${this.#single(callable)};`);
    return this.#constant(
      checked,
      `${this.#use("Checked")}<typeof ${plain}, typeof ${signature}>`,
      signature + wrap,
    );
  }

  #class(checked: CheckedClass): string {
    const signatures = (callable: Callable) =>
      callable.signatures.length > 1
        ? list("[", this.#overloads(callable), "]")
        : this.#single(callable);
    const parts: [string, string][] = checked.construct
      ? [["new", signatures(checked.construct)]]
      : [];
    for (const [name, isStatic] of [
      ["methods", false],
      ["statics", true],
    ] as const) {
      const methods = checked.methods.filter((each) => each.isStatic === isStatic);
      if (methods.length > 0)
        parts.push([name, object(methods.map((each) => [each.key, signatures(each)]))]);
    }
    const plain = this.#file.plainOf(checked);
    return this.#constant(
      checked,
      `typeof ${plain}`,
      call(this.#use("wrapClass"), plain, object(parts)),
    );
  }
}

/** `from` is the module that has `fn`. */
export function printDeclarations(module: Module, from: string): string {
  return new DeclarationPrinter(module).text(from);
}
