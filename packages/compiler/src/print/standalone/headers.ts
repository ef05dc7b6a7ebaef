import type { Callable, Header, Signature } from "../../model/model.ts";
import { isRequired } from "../../model/types.ts";
import { constant, docComment, heading } from "../layout.ts";
import { partsOf } from "./calls.ts";
import { Locals, type StandaloneFile } from "./file.ts";
import { overloadsOf, type Slot } from "./overloads.ts";

// The signatures that a caller sees.

/** How a function, a method or a constructor is declared. */
export interface Declaring {
  /** All before the type parameters, such as `export function listen`. */
  readonly start: string;
  readonly isConstructor: boolean;
  /** The type of the plain one, from which those come that the output cannot name. */
  plainType(): string;
}

/** A type as a member of a union. */
function asMember(type: string): string {
  return /=>|\bextends\b|^\|/.test(type) ? `(${type})` : type;
}

function orUndefined(type: string): string {
  return /^(any|unknown)$|^[^=]*\| undefined$/.test(type) ? type : `${asMember(type)} | undefined`;
}

/** Without the `@param` of the parameters that an overload lacks. */
function commentWithout(comment: readonly string[], names: readonly string[]): string[] {
  let isDropped = false;
  return comment.filter((line) => {
    const name = /^@param\s+(?:\{.*?\}\s+)?\[?([^\s.=\]]+)/.exec(line)?.[1];
    if (line.startsWith("@")) isDropped = name !== undefined && names.includes(name);
    return !isDropped;
  });
}

/** Those of a signature's defaults that can be repeated, since they pass its checks and bring no warning. */
function defaultsOf(signature: Signature): (string | undefined)[] {
  const { positional, options } = partsOf(signature);
  return signature.header!.parameters.map(({ literal }, index) => {
    const settings = positional[index]?.settings;
    const canRepeat = settings
      ? "default" in settings && !settings.deprecated && !settings.secret
      : !options.some(isRequired);
    return literal !== undefined && canRepeat ? constant(literal) : undefined;
  });
}

export class HeaderPrinter {
  readonly #file: StandaloneFile;
  readonly #declaring: Declaring;

  constructor(file: StandaloneFile, declaring: Declaring) {
    this.#file = file;
    this.#declaring = declaring;
  }

  #type({ parameters }: Header, index: number): string {
    const { type } = parameters[index]!;
    if (type) return this.#file.typeText(type);
    const { isConstructor, plainType } = this.#declaring;
    return `${this.#file.global(isConstructor ? "ConstructorParameters" : "Parameters")}<${plainType()}>[${index}]`;
  }

  #result({ result, guard, parameters }: Header, slots: readonly Slot[]): string {
    if (this.#declaring.isConstructor) return "";
    if (!result) return `: ${this.#file.global("ReturnType")}<${this.#declaring.plainType()}>`;
    const hasSubject =
      !guard ||
      guard.parameter === "this" ||
      slots.some(({ index }) => parameters[index]!.name === guard.parameter);
    return `: ${hasSubject ? this.#file.typeText(result) : guard.asserts ? "void" : "boolean"}`;
  }

  #print(
    header: Header,
    slots: readonly Slot[],
    names: readonly string[],
    defaults: readonly (string | undefined)[] = [],
  ): string {
    const file = this.#file;
    const isRest = ({ index }: Slot) => header.parameters[index]!.form === "rest";
    const parameters = slots.map((slot, at) => {
      const { index, isOptional, rivals } = slot;
      const own = this.#type(header, index);
      const type =
        rivals.length > 0
          ? `${file.global("Exclude")}<${own}, ${rivals.map((each) => asMember(this.#type(header, each))).join(" | ")}>`
          : own;
      const start =
        docComment(header.parameters[index]!.comment) + (isRest(slot) ? "..." : "") + names[index];
      if (isRest(slot) || !isOptional) return `${start}: ${type}`;
      const mayEnd = slots.slice(at).every((each) => each.isOptional || isRest(each));
      if (!mayEnd) return `${start}: ${orUndefined(type)}`;
      return defaults[index] ? `${start}: ${type} = ${defaults[index]}` : `${start}?: ${type}`;
    });
    const self = header.thisType ? [`this: ${file.typeText(header.thisType)}`] : [];
    const skipped = header.parameters.filter(
      (_, index) => !slots.some((slot) => slot.index === index),
    );
    const comment = docComment(
      commentWithout(
        header.comment,
        skipped.map(({ name }) => name),
      ),
    );
    const result = this.#result(header, slots);
    const all = header.typeParameters;
    // An overload that skips may have no use for one.
    const words = [
      ...self,
      ...parameters,
      result,
      ...all.flatMap((each) =>
        file.typeText([...(each.constraint ?? []), " ", ...(each.default ?? [])]),
      ),
    ]
      .join()
      .split(/[^\p{ID_Continue}$]+/u);
    const used = skipped.length > 0 ? all.filter(({ name }) => words.includes(name)) : all;
    return (
      comment +
      heading(this.#declaring.start + file.typeParameters(used), [...self, ...parameters], result)
    );
  }

  /** The signature as it was written. With `names` for its parameters it is that of a body, and has its defaults. */
  own(signature: Signature, names?: readonly string[]): string {
    const header = signature.header!;
    const slots = header.parameters.map(({ form }, index) => ({
      index,
      isOptional: form !== "required",
      rivals: [],
    }));
    return this.#print(header, slots, names ?? this.#names(header), names && defaultsOf(signature));
  }

  #names({ parameters }: Header): string[] {
    const locals = new Locals(this.#file);
    return parameters.map(({ name }) => locals.add(name));
  }

  /** The overload signatures that stand before a body whose own says nothing of types. */
  overloads(callable: Callable): string[] {
    const header = callable.signatures[0]!.header!;
    const all = callable.skipsByType
      ? overloadsOf(callable).map((slots) => this.#print(header, slots, this.#names(header)))
      : callable.signatures.map((each) => this.own(each));
    return all.map((each) => `${each};`);
  }
}
