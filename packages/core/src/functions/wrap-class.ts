import type { Callable } from "../binding/runner.ts";
import type { Declaration } from "../signature/declaration.ts";
import { emptyDeclaration } from "../signature/steps.ts";
import { ANY } from "../types/primitives.ts";
import { SignatureError } from "../values/errors.ts";
import { type Fields, peek } from "../values/objects.ts";
import { preview } from "../values/preview.ts";
import { singleDefinitionOf } from "./definition.ts";
import { stepsFrom } from "./fn.ts";
import type { ClassSignatures } from "./type-level/as-written.ts";
import { isLacking, wrap } from "./wrap.ts";
import { chooserFor, overloadsOf } from "./wrap-overloads.ts";

// The checked class is a subclass whose methods check a call and pass it on. The plain class is never changed.

/** How many checked constructors and methods are running. */
let running = 0;

function counted(f: Callable): Callable {
  return function (...args) {
    running++;
    try {
      return Reflect.apply(f, this, args);
    } finally {
      running--;
    }
  };
}

function declarationsFor(f: Callable, signatures: unknown): Declaration[] {
  if (Array.isArray(signatures)) return overloadsOf(f, signatures, "wrapClass");
  return [singleDefinitionOf(signatures, "wrapClass").declaration];
}

function define(target: object, key: PropertyKey, value: unknown): void {
  const member = { __proto__: null, value, writable: true, configurable: true, enumerable: false };
  Object.defineProperty(target, key, member);
}

/** Gives `target` a checked method for each of those that `plain` has. */
function checkMethods(target: object, plain: object, methods: Readonly<Fields>): void {
  for (const [name, signatures] of Object.entries(methods)) {
    const method = peek(plain, name);
    // A declaration file may call a method what is a property of each instance.
    if (typeof method !== "function") continue;
    // It is looked up for each call, so that a spy on the plain class sees the call.
    const body = counted(function (...args) {
      return Reflect.apply(
        (plain as Fields)[name] as Callable,
        this === target ? plain : this,
        args,
      );
    });
    const declarations = declarationsFor(method as Callable, signatures);
    // A class's own calls reach these methods too, and only owe what the compiler asks of them.
    const pardon = () => (running > 0 ? body : undefined);
    const chooser = { ...chooserFor(declarations), pardon };
    define(target, name, wrap(declarations, method as Callable, { chooser, around: () => body }));
  }
}

/**
 * Checks a class's constructor and methods. The result has the type of the class itself.
 *
 * @example
 * const Client = wrapClass(Plain, { methods: { flush: fn("flush").param("limit", t.int).asWritten() } });
 */
export function wrapClass<C extends { readonly prototype: object }>(
  plain: C,
  signatures: ClassSignatures,
): C;
export function wrapClass(
  plain: unknown,
  { new: ofConstructor, methods, statics = {} }: ClassSignatures,
): unknown {
  if (isLacking(plain)) return plain;
  if (typeof plain !== "function" || !plain.prototype)
    throw new SignatureError(`wrapClass: expected a class, got ${preview(plain)}`);
  const anyCall = [stepsFrom(emptyDeclaration(plain.name)).rest("args", ANY)];
  const declarations = declarationsFor(plain as Callable, ofConstructor ?? anyCall);
  const checked = wrap(declarations, plain as Callable, {
    chooser: chooserFor(declarations),
    around: counted,
  });
  checkMethods(checked, plain, statics);
  if (!methods) return checked;

  checked.prototype = Object.create(plain.prototype);
  checkMethods(checked.prototype, plain.prototype, methods);
  // What the plain class makes is an instance of the checked one too, but not of that one's subclasses.
  define(checked, Symbol.hasInstance, function (this: unknown, value: unknown) {
    const isChecked = peek(this, "prototype") === checked.prototype;
    return plain[Symbol.hasInstance].call(isChecked ? plain : this, value);
  });
  return checked;
}
