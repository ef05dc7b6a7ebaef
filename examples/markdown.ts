/** The TypeScript examples of a Markdown page. */
export function examplesIn(markdown: string): string[] {
  return Array.from(markdown.matchAll(/^```ts\n([\s\S]*?)^```$/gm), ([, code = ""]) => code);
}
