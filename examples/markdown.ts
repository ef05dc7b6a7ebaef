/** The TypeScript examples of a Markdown page. */
export function examplesIn(markdown: string): string[] {
  return Array.from(markdown.matchAll(/^```ts\n([\s\S]*?)^```$/gm), ([, code = ""]) => code);
}

/** The examples that have a file's name after the language, by that name. */
export function filesIn(markdown: string): Record<string, string> {
  const blocks = markdown.matchAll(/^```ts (\S+)\n([\s\S]*?)^```$/gm);
  return Object.fromEntries(Array.from(blocks, ([, name, code]) => [name, code]));
}
