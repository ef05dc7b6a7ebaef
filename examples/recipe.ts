export interface RecipeCall {
  readonly code: string;
  /** `=> value`, or `throws code`. */
  readonly outcome: string;
  readonly compiles: boolean;
}

/** A file in a folder of `recipes/`, in the parts that the docs and the demo show. */
export interface Recipe {
  readonly title: string;
  readonly description: string;
  readonly declaration: string;
  readonly calls: readonly RecipeCall[];
}

const CALL = /^(\/\/ @ts-expect-error\n)?(await )?show\(\(\) =>\s*([\s\S]*?),?\s*\); \/\/ (.*)$/gm;

export function parseRecipe(source: string): Recipe {
  const [title = "", description = "", ...lines] = source.split("\n");
  const body = lines.filter((line) => !line.startsWith("import { show }")).join("\n");
  return {
    title: title.replace("// ", ""),
    description: description.replace("// ", ""),
    declaration: body.replace(CALL, "").trim(),
    calls: Array.from(
      body.matchAll(CALL),
      ([, expectsError, awaiting = "", code = "", outcome = ""]) => ({
        code: awaiting + code,
        outcome,
        compiles: !expectsError,
      }),
    ),
  };
}

/** `subjectOf("recipes/3-any-values/01-pairs.ts")` => `"Any values"` */
export function subjectOf(path: string): string {
  const words = path.split("/").at(-2)!.replace(/^\d+-/, "").replaceAll("-", " ");
  return words.replace(/^./, (first) => first.toUpperCase());
}
