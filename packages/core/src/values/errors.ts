import { peek } from "./objects.ts";

// A registered symbol, so that two copies of the library recognise each other's errors.
const ERROR_KIND = /* @__PURE__ */ Symbol.for("variadic.error");

/** Why a call was refused. */
export type ArgumentErrorCode =
  | "missing"
  | "surplus"
  | "duplicate"
  | "unknown"
  | "type"
  | "range"
  | "empty"
  | "conflict"
  | "no-match"
  | "ambiguous";

/** Names a class's errors, for people and for `instanceof`. */
export function ofKind<Class extends { prototype: Error }>(name: string, errorClass: Class): Class {
  Object.defineProperties(errorClass.prototype, {
    name: { value: name, writable: true, configurable: true },
    [ERROR_KIND]: { value: name },
  });
  return errorClass;
}

/** It is called after a class, as React Native's Babel preset refuses a static block. */
function brand(errorClass: new (...args: never[]) => Error, name: string): void {
  ofKind(name, errorClass);
  Object.defineProperty(errorClass, Symbol.hasInstance, {
    value(this: { prototype: object }, value: object) {
      return this === errorClass
        ? peek(value, ERROR_KIND) === name
        : Object.prototype.isPrototypeOf.call(this.prototype, value);
    },
  });
}

/**
 * A call that does not fit its signature.
 *
 * @example
 * if (error instanceof ArgumentError) console.log(error.code, error.parameter);
 */
export class ArgumentError extends TypeError {
  readonly code: ArgumentErrorCode;
  /** The parameter at fault, or the unknown name. `undefined` where no single one is. */
  readonly parameter: string | undefined;

  constructor(
    code: ArgumentErrorCode,
    parameter: string | undefined,
    message: string,
    options?: { cause?: unknown },
  ) {
    super(message, options);
    this.code = code;
    this.parameter = parameter;
  }

  /** For `JSON.stringify`, and for `postMessage`, which would drop the `code` of an error. */
  toJSON(): {
    name: string;
    code: ArgumentErrorCode;
    parameter: string | undefined;
    message: string;
  } {
    return { ...this, name: this.name, message: this.message };
  }
}
brand(ArgumentError, "ArgumentError");

/**
 * A declaration that cannot work. It is thrown by the step that declares it.
 *
 * @example
 * fn("f").param("a", t.int).param("a", t.int); // throws SignatureError
 */
export class SignatureError extends Error {}
brand(SignatureError, "SignatureError");

/**
 * A result that does not fit `returns`. It is no `ArgumentError`, as the caller is not at fault.
 *
 * @example
 * fn("count").returns(t.int).implement(() => 0.5)(); // throws ResultError
 */
export class ResultError extends TypeError {}
brand(ResultError, "ResultError");
