import type { StandardSchema } from "../../types/type-level.ts";
import { deepCopy } from "../../values/copy.ts";
import { type JSONSchema, keywordsOf } from "../../values/json-schema.ts";
import { type Fields, peek } from "../../values/objects.ts";
import { mendPattern } from "../../values/pattern.ts";
import { DRAFTS, type Draft, mapSubschemas, resolve } from "./subschemas.ts";
import { withoutSecrets } from "./without-secrets.ts";

/** What makes each library describe the rest of a schema that has a part without a JSON form. */
const LENIENCE: Fields = {
  zod: { unrepresentable: "any" },
  valibot: { errorMode: "ignore" },
  arktype: { fallback: ({ base }: { base: unknown }) => base },
};

/** A schema that implements Standard JSON Schema describes itself. Of others nothing is known. */
function describe({ "~standard": standard }: StandardSchema, target: Draft): JSONSchema {
  const converter = peek(standard, "jsonSchema") as { input(options: object): JSONSchema };
  try {
    return converter.input({ target, libraryOptions: LENIENCE[standard.vendor] });
  } catch {
    return {};
  }
}

/** A schema's own default never applies, as an absent argument does not reach it. */
function withoutDefault({ default: _, ...schema }: JSONSchema): JSONSchema {
  return mapSubschemas(schema, (part, keyword) =>
    keyword.endsWith("Of") ? withoutDefault(part) : part,
  );
}

/** Gathers the definitions of all the Standard Schemas in a signature, for the root of its JSON Schema. */
export class Definitions {
  readonly byName = new Map<string, JSONSchema>();
  readonly #embedded = [new Map<unknown, JSONSchema>(), new Map<unknown, JSONSchema>()];

  constructor(readonly draft: Draft) {}

  /** What stands in the place of a Standard Schema. */
  embed(schema: StandardSchema, isSecret: boolean): JSONSchema {
    const known = this.#embedded[Number(isSecret)]!;
    if (!known.has(schema)) known.set(schema, this.#adopt(describe(schema, this.draft), isSecret));
    return deepCopy(known.get(schema)) as JSONSchema;
  }

  /** Moves what its references point to here, each under a name of its own. */
  #adopt(root: JSONSchema, isSecret: boolean): JSONSchema {
    const names = new Map<JSONSchema, string>();
    const refer = (ref: string): string => {
      const target = resolve(root, ref);
      if (!names.has(target)) {
        const name = this.#freeName(
          ref.includes("/") ? ref.slice(ref.lastIndexOf("/") + 1) : "root",
        );
        names.set(target, name);
        // Taken before it is filled, as it may refer to itself.
        this.byName.set(name, {});
        this.byName.set(name, move(target));
      }
      return `#/${DRAFTS[this.draft].definitions}/${names.get(target)}`;
    };
    const move = ({ $schema, $id, id, $defs, definitions, ...others }: JSONSchema): JSONSchema => {
      const own = keywordsOf(others);
      const { $ref, pattern } = own;
      // Nothing is known of what lies in another document.
      if (typeof $ref === "string") own.$ref = /^#(\/|$)/.test($ref) ? refer($ref) : undefined;
      if (typeof pattern === "string") own.pattern = mendPattern(pattern);
      const kept = Object.entries(isSecret ? withoutSecrets(own) : own).filter(
        ([, value]) => value !== undefined,
      );
      return mapSubschemas(Object.fromEntries(kept), move);
    };
    const { $ref } = keywordsOf(root);
    const target = typeof $ref === "string" && resolve(root, $ref);
    const hidesDefault = target && Object.hasOwn(target, "default");
    return withoutDefault(move(hidesDefault ? target : root));
  }

  #freeName(wish: string): string {
    const stem = wish.replace(/\W/g, "_");
    let name = stem;
    for (let count = 2; this.byName.has(name); count++) name = `${stem}_${count}`;
    return name;
  }
}
