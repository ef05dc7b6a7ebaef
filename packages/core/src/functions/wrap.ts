import { type Marker, markerKind } from "../binding/markers.ts";
import {
  type Callable,
  createEntry,
  type Dispatcher,
  runWith,
  takingSelf,
} from "../binding/runner.ts";
import type { Arguments } from "../binding/unpack.ts";
import { applyWrapped, argumentsOf } from "../binding/wrapped.ts";
import type { Declaration } from "../signature/declaration.ts";
import { memoize } from "../values/memoize.ts";
import { type Fields, isObject, setOwn, tagOf } from "../values/objects.ts";
import { implementationOf, label, lengthOf } from "./callable.ts";
import { DEFINITION, type Implementation } from "./definition.ts";
import { createDispatcher } from "./dispatcher.ts";
import type { Chooser } from "./interpreter.ts";

// What `wrap` makes stands in for the function or the class that it was given.

type Constructor = new (...args: unknown[]) => object;

/** The new function has its own. */
const OWN_KEYS: readonly PropertyKey[] = ["length", "name", "prototype", "arguments", "caller"];

function isClass(f: Callable): boolean {
  return isConstructor(f) && /^class\b/.test(Function.prototype.toString.call(f));
}

/** A class, or a function that could be an old-style one. */
function isConstructor(f: Callable): boolean {
  return Object.hasOwn(f, "prototype") && isObject(f.prototype) && !/Generator/.test(tagOf(f));
}

function passingTo(declaration: Declaration, f: Callable): Implementation {
  const body = (self: unknown, record: Fields) =>
    applyWrapped(declaration, f, self, argumentsOf(declaration, record));
  return implementationOf(declaration, body, takingSelf(f));
}

/**
 * The properties are read from the original. A class's statics are written there too, where its code looks for them.
 * A function's are only after `asWritten`, or giving it a checked `sync` would change the original for all its other users.
 */
function forwardProperties(
  entry: Callable,
  original: Callable,
  { areStatics, writesThrough }: Record<"areStatics" | "writesThrough", boolean>,
): void {
  const ownerFor = (self: unknown) => (self === entry ? original : self);
  // Only with the class itself as its `this` does a static method reach the private statics.
  const onOriginal = memoize(
    (method: Callable) =>
      new Proxy(method, { apply: (_, self, args) => Reflect.apply(method, ownerFor(self), args) }),
  );
  for (const key of Reflect.ownKeys(original)) {
    if (OWN_KEYS.includes(key) || key === DEFINITION) continue;
    const { enumerable, value: first } = Object.getOwnPropertyDescriptor(original, key)!;
    const isStaticMethod = areStatics && !enumerable && typeof first === "function";
    Object.defineProperty(entry, key, {
      __proto__: null,
      enumerable,
      configurable: true,
      get(this: unknown) {
        const value: unknown = Reflect.get(original, key, ownerFor(this));
        return isStaticMethod && value === first ? onOriginal(first) : value;
      },
      set(this: object, value: unknown) {
        if (writesThrough) Reflect.set(original, key, value, ownerFor(this));
        else setOwn(this, key, value);
      },
    } as PropertyDescriptor);
  }
}

/** Only a builder may call a class without `new`. Any other such call gets the class's own error. */
function requiringNew(dispatcher: Dispatcher, original: Callable): Dispatcher {
  const isFromBuilder = (first: unknown) => markerKind(first) && (first as Marker).builder;
  return { run: (...call) => (isFromBuilder(call[2]) ? dispatcher.run(...call) : original()) };
}

/** A declaration file may promise an export that its module lacks. Checking it should not stop the others from loading. */
export function isLacking(original: unknown): boolean {
  return original === undefined;
}

/** What a caller of `wrap` may want otherwise. */
export interface Wrapping {
  readonly chooser?: Chooser;
  /** Gives what runs in the place of the function, or of the making of an instance. */
  readonly around?: (f: Callable) => Callable;
}

/** More than one declaration need a chooser. */
export function wrap(
  declared: readonly Declaration[],
  original: Callable,
  { chooser, around = (f) => f }: Wrapping = {},
): Callable {
  const { name, asWritten } = declared[0]!;
  // A declaration file does not tell which functions are async.
  const isAsync = asWritten && tagOf(original) === "AsyncFunction";
  const declarations = isAsync ? declared.map((each) => ({ ...each, isAsync })) : declared;
  const needsNew = isClass(original);
  const Original = original as unknown as Constructor;
  // Through the helpers, a class is a function that makes instances.
  const body = around(needsNew ? (...args) => new Original(...args) : original);
  const calling = declarations.map((declaration) => passingTo(declaration, body));

  /** Its `this` is the class that `new` was used on. */
  function instantiate(this: unknown, ...args: unknown[]): object {
    const isDirect = this === entry && entry.prototype === original.prototype;
    return Reflect.construct(Original, args, isDirect ? Original : (this as Constructor));
  }
  let constructing: Dispatcher | undefined;
  const construct = (target: unknown, args: Arguments) => {
    constructing ??= createDispatcher(
      calling.map(({ declaration, warned }) => ({
        ...passingTo(declaration, around(instantiate)),
        warned,
      })),
      entry,
      chooser,
    );
    return runWith(constructing, target, args);
  };

  const isNewable = isConstructor(original);
  const dispatch = (own: Callable) => {
    const dispatcher = createDispatcher(calling, own, chooser);
    return needsNew ? requiringNew(dispatcher, original) : dispatcher;
  };
  const entry = createEntry(dispatch, isNewable ? construct : undefined);
  const length = asWritten ? original.length : lengthOf(declarations[0]!);
  label(entry, name, length, calling.length > 1 ? calling : calling[0]!);
  forwardProperties(entry, original, {
    areStatics: needsNew,
    writesThrough: needsNew || !!asWritten,
  });
  if (isNewable) entry.prototype = original.prototype;
  // For the statics that it inherits.
  if ((isNewable || asWritten) && Object.getPrototypeOf(original) !== Function.prototype)
    Object.setPrototypeOf(entry, Object.getPrototypeOf(original));
  return entry;
}
