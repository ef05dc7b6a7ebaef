import { type Callable, takingSelf } from "../binding/runner.ts";
import type { Declaration } from "../signature/declaration.ts";
import { createParameter } from "../signature/parameter.ts";
import { ParameterList } from "../signature/parameter-list.ts";
import type { ParameterKind } from "../signature/settings.ts";
import {
  emptyDeclaration,
  refuseDeclaration,
  type Unfinished,
  withAsWritten,
  withConstraint,
  withParameter,
} from "../signature/steps.ts";
import { toNode } from "../types/type.ts";
import { SignatureError } from "../values/errors.ts";
import { preview } from "../values/preview.ts";
import { implement, implementationOf } from "./callable.ts";
import { type Body, DEFINITION, type Definition } from "./definition.ts";
import type { Signature } from "./type-level/signature.ts";
import { isLacking, wrap } from "./wrap.ts";

type ParameterArgs = [name: unknown, type: unknown, settings?: unknown];

/** Its parts are made when they are first asked for, as most steps only lead to the next. */
class LazyDefinition implements Definition {
  readonly calleeFor = undefined;
  #warned: Set<string> | undefined = undefined;
  readonly #signature: Unfinished;
  #declaration: Declaration | undefined = undefined;

  constructor(signature: Unfinished) {
    this.#signature = signature;
  }

  get warned(): Set<string> {
    this.#warned ??= new Set();
    return this.#warned;
  }

  get declaration(): Declaration {
    this.#declaration ??= { ...this.#signature, parameters: this.#signature.parameters.toArray() };
    return this.#declaration;
  }
}

/** `Signature` at run time. */
export class Steps {
  declare readonly [DEFINITION]: Definition;
  readonly #signature: Unfinished;

  constructor(signature: Unfinished) {
    this.#signature = signature;
    this[DEFINITION] = new LazyDefinition(signature);
  }

  #with(change: Partial<Unfinished>): Steps {
    return new Steps({ ...this.#signature, ...change });
  }

  #add(kind: ParameterKind, args: ParameterArgs): Steps {
    const parameter = createParameter(this.#signature.name, kind, ...args);
    return new Steps(withParameter(this.#signature, parameter));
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
    return new Steps(withConstraint(this.#signature, "exclusive", names));
  }

  requires(...names: string[]): Steps {
    return new Steps(withConstraint(this.#signature, "requires", names));
  }

  ignoreSurplus(): Steps {
    return this.#with({ ignoresSurplus: true });
  }

  skipByType(): Steps {
    return this.#with({ skipsByType: true });
  }

  asWritten(settings: unknown = {}): Steps {
    return new Steps(withAsWritten(this.#signature, settings));
  }

  async(): Steps {
    return this.#with({ isAsync: true });
  }

  returns(type: unknown): Steps {
    const signature = this.#signature;
    if (signature.returns) refuseDeclaration(signature, "there can be only one returns");
    return this.#with({ returns: toNode(type, `${signature.name}: returns`) });
  }

  doc(doc: unknown): Steps {
    if (typeof doc === "string") return this.#with({ doc });
    return refuseDeclaration(this.#signature, `the doc must be a string, got ${preview(doc)}`);
  }

  implement(body: Body): Callable {
    const { declaration } = this[DEFINITION];
    return implement(implementationOf(declaration, takingSelf(this.#checkBody(body)), undefined));
  }

  wrap(f: Callable): Callable {
    if (this.#signature.asWritten && isLacking(f)) return f;
    return wrap([this[DEFINITION].declaration], this.#checkBody(f));
  }

  #checkBody<Given>(body: Given): Given {
    if (typeof body === "function") return body;
    return refuseDeclaration(this.#signature, `the body must be a function, got ${preview(body)}`);
  }
}

export function stepsFrom(declaration: Declaration): Steps {
  return new Steps({ ...declaration, parameters: ParameterList.of(declaration.parameters) });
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
  if (typeof name !== "string")
    throw new SignatureError(`fn: the name must be a string, got ${preview(name)}`);
  return stepsFrom(emptyDeclaration(name));
}
