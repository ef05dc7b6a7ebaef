import { declarationOf, nameText, type Secrecy, secrecyAmong } from "../../model/core.ts";
import type { Callable, Signature, Type } from "../../model/model.ts";
import { isRequired } from "../../model/types.ts";
import { block, call, governing, list, quote } from "../layout.ts";
import {
  distinctSignatures,
  hasRest,
  overloadsCheck,
  partsOf,
  signatureCheck,
  valuesIn,
} from "./calls.ts";
import { Locals, type StandaloneFile } from "./file.ts";
import { type Declaring, HeaderPrinter } from "./headers.ts";
import { needsUpgrade, Upgrades, warning } from "./notices.ts";
import { placing } from "./placing.ts";

// One function, method or constructor: it checks a call, and passes it on.

export interface Target extends Declaring {
  /** What is called: the plain function, a method of `super`, or `super` itself. */
  readonly callee: string;
  readonly isMethod: boolean;
  /** Without them it gets a body only, and takes its type from elsewhere. */
  readonly hasOwnTypes: boolean;
}

/** The types of a signature's values, with the names that their shapes warn by. */
function valueTypes({ name }: Callable, signature: Signature): [type: Type, owner: string][] {
  const { positional, options } = partsOf(signature);
  return [
    ...positional.map(({ kind, type, name }): [Type, string] => [
      kind === "rest" ? { kind: "array", item: type } : type,
      name,
    ]),
    ...(options.length > 0 ? [[{ kind: "shape", options }, name] as [Type, string]] : []),
  ];
}

class CallablePrinter {
  readonly #file: StandaloneFile;
  readonly #callable: Callable;
  readonly #target: Target;
  readonly #secrecy: Secrecy;
  readonly #locals: Locals;
  readonly #headers: HeaderPrinter;
  /** A method always has one. */
  readonly #needsThis: boolean;

  constructor(file: StandaloneFile, callable: Callable, target: Target) {
    const { name, signatures } = callable;
    this.#file = file;
    this.#callable = callable;
    this.#target = target;
    this.#secrecy = secrecyAmong(
      signatures.map(({ parameters }) => declarationOf(name, parameters)),
    );
    this.#locals = new Locals(file);
    this.#headers = new HeaderPrinter(file, target);
    this.#needsThis =
      !target.isMethod &&
      !target.isConstructor &&
      signatures.some(({ header }) => header!.readsThis);
  }

  print(): string {
    const { signatures, skipsByType } = this.#callable;
    if (signatures.length > 1) return this.#overloaded();
    return skipsByType ? this.#skipping(signatures[0]!) : this.#plain(signatures[0]!);
  }

  /** The overload signatures, and then a body whose parameters have no types. */
  #untyped(parameters: readonly string[], body: readonly string[]): string {
    const { start, isConstructor, hasOwnTypes } = this.#target;
    const head = call(start, ...(this.#needsThis ? ["this: unknown"] : []), ...parameters);
    const overloads = hasOwnTypes ? this.#headers.overloads(this.#callable) : [];
    return [...overloads, block(head + (isConstructor ? "" : ": unknown"), body)].join("\n");
  }

  /** The expression that calls the plain one, with each of the arguments or with the expression of their list. */
  #applying(args: string | readonly string[]): string {
    const [file, { callee, isConstructor, isMethod, hasOwnTypes, plainType }] = [
      this.#file,
      this.#target,
    ];
    if (isConstructor) {
      const type = hasOwnTypes
        ? `${file.global("ConstructorParameters")}<${plainType()}>`
        : "unknown[]";
      return `super(...(${typeof args === "string" ? args : list("[", args, "]")} as unknown as ${type}))`;
    }
    if (typeof args === "string")
      return call(
        `${file.global("Reflect")}.apply`,
        callee,
        isMethod || this.#needsThis ? "this" : "undefined",
        args,
      );
    const untyped = `(${callee} as ${file.use("Untyped")})`;
    return this.#needsThis ? call(`${untyped}.call`, "this", ...args) : call(untyped, ...args);
  }

  #finishing(expression: string): string[] {
    if (this.#target.isConstructor) return [`${expression};`];
    if (!this.#target.isMethod) return [`return ${expression};`];
    const running = `${this.#file.use("calls")}.running`;
    return [
      `${running}++;`,
      `${block("try", [`return ${expression};`])} ${block("finally", [`${running}--;`])}`,
    ];
  }

  /** A class's own call goes on although it has a fault. Where it cannot just go on below, `asGiven` are its arguments. */
  #refusing(condition: string, fault: string, asGiven?: string): string {
    const [file, { name, isAsync, signatures }, { callee, isMethod }] = [
      this.#file,
      this.#callable,
      this.#target,
    ];
    const show = this.#secrecy === "none" ? [] : [file.use("kindText")];
    const error = call(`new ${file.use("ArgumentError")}`, quote(nameText(name)), fault, ...show);
    let refusal = `throw ${error};`;
    if (isAsync) refusal = `return ${call(`${file.global("Promise")}.reject`, error)};`;
    else if (signatures.some(({ header }) => header!.mayBeAsync))
      refusal = `return ${file.call("refuse", callee, error)};`;
    if (!isMethod) return governing(`if (${condition})`, [refusal]);
    const isFromOutside = `${file.use("calls")}.running === 0`;
    return asGiven
      ? block(`if (${condition})`, [
          governing(`if (${isFromOutside})`, [refusal]),
          `return ${this.#applying(asGiven)};`,
        ])
      : governing(`if (${condition} && ${isFromOutside})`, [refusal]);
  }

  #warnings(signature: Signature, values: readonly string[]): string[] {
    return partsOf(signature).positional.flatMap((each, index) => {
      if (!each.settings.deprecated) return [];
      const isGiven =
        each.kind === "rest" ? `${values[index]}.length > 0` : `${values[index]} !== undefined`;
      return governing(`if (${isGiven})`, [warning(this.#file, this.#callable.name, each)]);
    });
  }

  #upgrades(signature: Signature): boolean {
    return valueTypes(this.#callable, signature).some(([type]) => needsUpgrade(type));
  }

  #hasNotices(signature: Signature): boolean {
    return (
      this.#upgrades(signature) || signature.parameters.some(({ settings }) => settings.deprecated)
    );
  }

  /** A function may need an object of options that a call need not give. */
  #suppliesOptions(signature: Signature): boolean {
    return signature.needsOptions && !partsOf(signature).options.some(isRequired);
  }

  /** The arguments that the plain one gets. */
  #handed(signature: Signature, values: readonly string[], noOptions = "{}"): string[] {
    const upgrades = new Upgrades(this.#file, this.#secrecy);
    return valueTypes(this.#callable, signature).map(([type, owner], index, all) => {
      const value = upgrades.of(type, owner, values[index]!);
      if (index < all.length - 1) return value;
      if (hasRest(signature))
        return value === values[index] ? `...${value}` : `...(${value} as unknown[])`;
      return this.#suppliesOptions(signature) ? `${value} ?? ${noOptions}` : value;
    });
  }

  /** The same as a list, for a function that may count them. The call's own are `args`. */
  #laidOut(
    signature: Signature,
    values: readonly string[],
    args: string,
    keepsSurplus: boolean,
  ): string {
    const surplus =
      keepsSurplus && !hasRest(signature)
        ? [`...${this.#file.global("Array")}.from(${args}).slice(${values.length})`]
        : [];
    return this.#file.call(
      "laidOut",
      list("[", [...this.#handed(signature, values), ...surplus], "]"),
      `${args}.length`,
    );
  }

  #passing(
    signature: Signature,
    values: readonly string[],
    args: string,
    keepsSurplus: boolean,
  ): string {
    const mayCount = signature.header!.readsArguments || keepsSurplus;
    return this.#applying(
      mayCount
        ? this.#laidOut(signature, values, args, keepsSurplus)
        : this.#handed(signature, values),
    );
  }

  #plain(signature: Signature): string {
    const header = signature.header!;
    const names = header.parameters.map(({ name }) => this.#locals.add(name));
    const check = signatureCheck(this.#file, this.#callable, signature, this.#secrecy);
    const [fault, found] = [this.#locals.add("fault"), check.apply("arguments.length", names)];
    const checking = [
      ...(found
        ? [
            `const ${fault} = ${found};`,
            this.#refusing(fault, fault, this.#hasNotices(signature) ? "arguments" : undefined),
          ]
        : []),
      ...this.#warnings(signature, names),
    ];
    const canBeTyped =
      this.#target.hasOwnTypes &&
      !(this.#needsThis || header.thisType || header.readsArguments || signature.keepsSurplus) &&
      header.typeParameters.length === 0 &&
      !this.#upgrades(signature);
    if (canBeTyped) {
      const passing = call(this.#target.callee, ...this.#handed(signature, names, "({} as never)"));
      return block(this.#headers.own(signature, names), [...checking, ...this.#finishing(passing)]);
    }

    const passesAll =
      (signature.keepsSurplus || (header.readsArguments && hasRest(signature))) &&
      !this.#upgrades(signature) &&
      !this.#suppliesOptions(signature);
    const parameters = header.parameters.map(({ form }, index) => {
      const isUsed =
        !passesAll || check.isChecked[index] || signature.parameters[index]!.settings.deprecated;
      const name = isUsed ? names[index] : this.#locals.add(`_${names[index]}`);
      return form === "rest" ? `...${name}: unknown[]` : `${name}?: unknown`;
    });
    const passing = passesAll
      ? this.#applying("arguments")
      : this.#passing(signature, names, "arguments", signature.keepsSurplus);
    return this.#untyped(parameters, [...checking, ...this.#finishing(passing)]);
  }

  #skipping(signature: Signature): string {
    const args = this.#locals.add("args");
    const { statements, values, isLeftOver, explain } = placing(
      this.#file,
      this.#callable,
      this.#secrecy,
      this.#locals,
      args,
    );
    const found = signatureCheck(this.#file, this.#callable, signature, this.#secrecy).apply(
      `${args}.length`,
      values,
    );
    const fault = this.#locals.add("fault");
    const checking = found
      ? [
          `let ${fault} = ${found};`,
          governing(`if (${[fault, isLeftOver].filter(Boolean).join(" || ")})`, [
            `${fault} = ${explain(fault)};`,
          ]),
        ]
      : [`const ${fault} = ${isLeftOver ? `${isLeftOver} && ` : ""}${explain("undefined")};`];
    return this.#untyped(
      [`...${args}: unknown[]`],
      [
        ...statements,
        ...checking,
        this.#refusing(fault, fault, args),
        ...this.#warnings(signature, values),
        ...this.#finishing(this.#passing(signature, values, args, false)),
      ],
    );
  }

  /** The longest overload that fits says which names are deprecated. */
  #overloadNotices(signatures: readonly Signature[], args: string): string[] {
    const ordered = signatures.toSorted((a, b) => b.parameters.length - a.parameters.length);
    const cases = ordered
      .slice(0, ordered.findLastIndex((each) => this.#hasNotices(each)) + 1)
      .map((signature) => {
        const values = valuesIn(args, signature);
        const fault = signatureCheck(this.#file, this.#callable, signature, this.#secrecy).apply(
          `${args}.length`,
          values,
        );
        const upgrading = this.#upgrades(signature)
          ? [`${args} = ${this.#laidOut(signature, values, args, true)};`]
          : [];
        const steps = [...this.#warnings(signature, values), ...upgrading];
        return block(
          `if (${fault ? `!${fault}` : `${args}.length > 0`})`,
          steps.length > 0 ? steps : ["// Nothing of this one is deprecated."],
        );
      });
    return cases.length > 0 ? [cases.join(" else ")] : [];
  }

  #overloaded(): string {
    const [args, fault] = [this.#locals.add("args"), this.#locals.add("fault")];
    const signatures = distinctSignatures(this.#callable);
    const check = overloadsCheck(this.#file, this.#callable, this.#secrecy);
    const notices = this.#overloadNotices(signatures, args);
    const arities = new Set(
      signatures.map((each) => (hasRest(each) ? "Infinity" : `${each.parameters.length}`)),
    );
    const isSurplus = () =>
      this.#file.call("fitsWithoutSurplus", args, list("[", [...arities], "]"), check!);
    const checking = check
      ? [
          `const ${fault} = ${check}(${args});`,
          this.#refusing(
            `${fault} && !${isSurplus()}`,
            fault,
            notices.length > 0 ? args : undefined,
          ),
        ]
      : [];
    return this.#untyped(
      [`...${args}: unknown[]`],
      [...checking, ...notices, ...this.#finishing(this.#applying(args))],
    );
  }
}

export function printCallable(file: StandaloneFile, callable: Callable, target: Target): string {
  return new CallablePrinter(file, callable, target).print();
}
