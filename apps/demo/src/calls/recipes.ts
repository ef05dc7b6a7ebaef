import { parseRecipe, subjectOf } from "@variadic/examples/recipe.ts";

const files = import.meta.glob<string>("../../../../examples/recipes/*/*.ts", {
  query: "?raw",
  import: "default",
  eager: true,
});

export const RECIPES = Object.keys(files)
  .sort()
  .map((path) => {
    const { calls, ...recipe } = parseRecipe(files[path]!);
    // Without its number, so that saved edits survive a change of order.
    const id = path.replace(/^.*\/\d+-|\.ts$/g, "");
    return {
      ...recipe,
      id,
      subject: subjectOf(path),
      calls: calls.map(({ code }) => `${code};`).join("\n"),
    };
  });

export const SUBJECTS = [...new Set(RECIPES.map(({ subject }) => subject))];
