import { toJSONSchema } from "@variadic/core";
import { transform } from "sucrase";
import { PACKAGE_NAMES } from "./import-names.ts";
import type { Compiled } from "./outcome.ts";

type Exports = Record<string, unknown>;

export function toCommonJS(source: string): string {
  return transform(source, { transforms: ["typescript", "imports"], disableESTransforms: true })
    .code;
}

/** `ownModule` gives what a relative path stands for. */
export function createRequire(library: object, ownModule?: () => object): (name: string) => object {
  return (name) => {
    if (PACKAGE_NAMES.includes(name)) return library;
    if (ownModule && name.startsWith("./")) return ownModule();
    throw new Error(`Only @variadic/core can be imported here, not ${name}`);
  };
}

function load(source: string, require: (name: string) => object, console: object): Exports {
  // In Sucrase's output, `export *` makes getters, which a module's own export has to replace.
  const exports = new Proxy(
    {},
    {
      set: (target, key, value) =>
        Reflect.defineProperty(target, key, { value, enumerable: true, configurable: true }),
    },
  );
  new Function("exports", "require", "console", toCommonJS(source))(exports, require, console);
  return exports;
}

function schemaText([name, value]: [string, unknown]): string[] {
  try {
    return Object.hasOwn(Object(value), Symbol.for("variadic.definition"))
      ? [JSON.stringify(toJSONSchema(value as never), null, 2)]
      : [];
  } catch (error) {
    return [`// ${name} has none. ${(error as Error).message}`];
  }
}

/** What the compiler's `output` exports, and the schemas of its functions. */
export function loadCompiled(
  output: string,
  { source, declared }: Compiled,
  library: object,
  console: object,
): [exports: Exports, schemas: string] {
  const plain = load(source, createRequire(library), console);
  const require = createRequire(library, () => plain);
  const named = Object.entries(load(output, require, console)).filter(
    ([name]) => name !== "default",
  );
  return [
    Object.fromEntries(named),
    Object.entries(load(declared, require, console))
      .flatMap(schemaText)
      .join("\n\n"),
  ];
}
