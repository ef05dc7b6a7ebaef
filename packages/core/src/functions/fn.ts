import { resultCheckOf } from "../binding/returns.ts";
import { type Callable, type TakingSelf, takingSelf } from "../binding/runner.ts";
import { applyWrapped, argumentsOf } from "../binding/wrapped.ts";
import type { Callee } from "../routes/learn.ts";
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
import { implement } from "./callable.ts";
import { type Body, DEFINITION, type Definition } from "./definition.ts";
import type { Signature } from "./type-level/signature.ts";

type ParameterArgs = [name: unknown, type: unknown, settings?: unknown];

/** `Signature` at run time. */
export class Steps {
  readonly [DEFINITION]: Definition;

  constructor(declaration: Declaration) {
    this[DEFINITION] = { declaration, callee: undefined };
  }

  get #declaration(): Declaration {
    return this[DEFINITION].declaration;
  }

  #add(kind: ParameterKind, args: ParameterArgs): Steps {
    const parameter = createParameter(this.#declaration.name, kind, ...args);
    return new Steps(withParameter(this.#declaration, parameter));
  }

  param(...args: ParameterArgs): Steps {
    return this.#add("param", args);
  }

  rest(...args: ParameterArgs): Steps {
    return this.#add("rest", args);
  }

  option(...args: ParameterArgs): Steps {
    return this.#add("option", args);
  }

  extras(...args: ParameterArgs): Steps {
    return this.#add("extras", args);
  }

  exclusive(...names: string[]): Steps {
    return new Steps(withConstraint(this.#declaration, { kind: "exclusive", names }));
  }

  requires(...names: string[]): Steps {
    return new Steps(withConstraint(this.#declaration, { kind: "requires", names }));
  }

  ignoreSurplus(): Steps {
    return new Steps({ ...this.#declaration, dropsSurplus: true });
  }

  skipByType(): Steps {
    return new Steps({ ...this.#declaration, skips: true });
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
    return this.#finish(this.#checkBody(body), undefined);
  }

  wrap(f: Callable): Callable {
    const declaration = this.#declaration;
    return this.#finish(
      (self, record) => applyWrapped(declaration, f, self, argumentsOf(declaration, record)),
      this.#checkBody(f),
    );
  }

  #checkBody(body: Body | Callable): TakingSelf {
    if (typeof body === "function") return takingSelf(body);
    return refuseDeclaration(
      this.#declaration,
      `the body must be a function, got ${preview(body)}`,
    );
  }

  #finish(body: Callee["body"], wrapped: Callee["wrapped"]): Callable {
    const declaration = this.#declaration;
    const callee = { body, wrapped, checkResult: resultCheckOf(declaration) };
    return implement({ declaration, callee });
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
