/** How many checked constructors and methods are running. A class's own calls are not refused. */
export const calls = { running: 0 };

/** Gives `base` the statics of `plain`, whose code and private statics expect `plain` as their `this`. */
function forwardStatics(base: object, plain: object): void {
  const ownerFor = (self: object) => (Object.getPrototypeOf(self ?? {}) === base ? plain : self);
  for (const key of Reflect.ownKeys(plain)) {
    if (Reflect.ownKeys(base).includes(key)) continue;
    const { enumerable, value } = Object.getOwnPropertyDescriptor(plain, key)!;
    const method = function (this: object, ...args: unknown[]): unknown {
      return Reflect.apply(value, ownerFor(this), args);
    };
    const isMethod = !enumerable && typeof value === "function";
    Object.defineProperty(base, key, {
      enumerable: !!enumerable,
      get(this: object) {
        const current: unknown = Reflect.get(plain, key, ownerFor(this));
        return isMethod && current === value ? method : current;
      },
      set(this: object, next: unknown) {
        Reflect.set(plain, key, next, ownerFor(this));
      },
    });
  }
}

/** What a checked class extends in the place of the plain one, whose statics and instances it then shares. */
export function baseFor<Class extends object>(plain: Class): Class {
  // A declaration file may promise a class that its module lacks, which should not stop the rest from loading.
  if (plain === undefined) return class {} as Class;
  const Plain = plain as new (...args: unknown[]) => object;
  class Base extends Plain {
    constructor(...args: unknown[]) {
      calls.running++;
      try {
        super(...args);
      } finally {
        calls.running--;
      }
    }
  }
  // What the plain class makes is an instance of the checked one, but not of that one's subclasses.
  Object.defineProperty(Base, Symbol.hasInstance, {
    value(this: object, value: unknown) {
      return Plain[Symbol.hasInstance].call(
        Object.getPrototypeOf(this) === Base ? plain : this,
        value,
      );
    },
  });
  forwardStatics(Base, plain);
  return Base as Class;
}
