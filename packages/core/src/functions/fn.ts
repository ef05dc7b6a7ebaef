import { asyncBody } from "../binding/asynchronous.ts";
import { resultChecker } from "../binding/result.ts";
import type { Body } from "../binding/runner.ts";
import { applyWrapped, argumentsOf, type Wrapped } from "../binding/wrapped.ts";
import type { Declaration } from "../signature/declaration.ts";
import { createParameter } from "../signature/parameter.ts";
import type { ParameterKind } from "../signature/settings.ts";
import {
  emptyDeclaration,
  refuseDeclaration,
  withConstraint,
  withDoc,
  withParameter,
  withReturns,
} from "../signature/steps.ts";
import { preview } from "../values/preview.ts";
import { type Callable, implement } from "./callable.ts";
import { DEFINITION, type Definition } from "./definition.ts";
import type { Signature } from "./type-level/signature.ts";

type Step = [name: unknown, type: unknown, settings?: unknown];

/** `Signature` at run time. */
export class Steps {
  readonly [DEFINITION]: Definition;

  constructor(declaration: Declaration) {
    this[DEFINITION] = { declaration, body: undefined, wrapped: undefined };
  }

  get #declaration(): Declaration {
    return this[DEFINITION].declaration;
  }

  #add(kind: ParameterKind, step: Step): Steps {
    const parameter = createParameter(this.#declaration.name, kind, ...step);
    return new Steps(withParameter(this.#declaration, parameter));
  }

  param(...step: Step): Steps {
    return this.#add("param", step);
  }

  rest(...step: Step): Steps {
    return this.#add("rest", step);
  }

  option(...step: Step): Steps {
    return this.#add("option", step);
  }

  extras(...step: Step): Steps {
    return this.#add("extras", step);
  }

  exclusive(...names: string[]): Steps {
    return new Steps(withConstraint(this.#declaration, { kind: "exclusive", names }));
  }

  requires(...names: string[]): Steps {
    return new Steps(withConstraint(this.#declaration, { kind: "requires", names }));
  }

  ignoreSurplus(): Steps {
    return new Steps({ ...this.#declaration, ignoresSurplus: true });
  }

  async(): Steps {
    return new Steps({ ...this.#declaration, isAsync: true });
  }

  returns(type: unknown): Steps {
    return new Steps(withReturns(this.#declaration, type));
  }

  doc(text: unknown): Steps {
    return new Steps(withDoc(this.#declaration, text));
  }

  implement(body: Body): Callable {
    return this.#finish(body, undefined);
  }

  wrap(f: Wrapped): Callable {
    const declaration = this.#declaration;
    return this.#finish(
      typeof f === "function"
        ? function (record) {
            return applyWrapped(declaration, f, this, argumentsOf(declaration, record));
          }
        : f,
      f,
    );
  }

  #finish(unchecked: Body, wrapped: Wrapped | undefined): Callable {
    const declaration = this.#declaration;
    if (typeof unchecked !== "function") {
      refuseDeclaration(declaration, `the body must be a function, got ${preview(unchecked)}`);
    }
    if (declaration.isAsync)
      return implement({
        declaration,
        body: asyncBody(declaration, unchecked),
        wrapped: undefined,
      });
    const check = resultChecker(declaration);
    const body: Body = check
      ? function (record) {
          return check(unchecked.call(this, record));
        }
      : unchecked;
    return implement({ declaration, body, wrapped });
  }
}

/**
 * Starts a signature. Each step returns a new one, and `implement` makes the function.
 *
 * @example
 * const greet = fn("greet")
 *   .param("name", t.string)
 *   .option("mark", t.string, { default: "!" })
 *   .implement(({ name, mark }) => `Hello, ${name}${mark}`);
 */
export function fn(name: string): Signature<[]>;
export function fn(name: string): unknown {
  return new Steps(emptyDeclaration(name));
}
