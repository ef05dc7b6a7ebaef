import type { Program } from "./outcome.ts";

/** The code stands after the `#`, so it never reaches a server. */
export function linkTo({ declaration, calls }: Program): string {
  return new URL(`#calls?${new URLSearchParams({ declaration, calls })}`, location.href).href;
}

/** The part of the page's address that carries code, if it has one. */
export function currentLink(): string | undefined {
  return programIn(location.hash) && location.hash;
}

export function programIn(hash: string): Program | undefined {
  const fields = new URLSearchParams(/^#calls\?(.*)/s.exec(hash)?.[1]);
  const [declaration, calls] = [fields.get("declaration"), fields.get("calls")];
  // An editor ends every line alike, and positions in the text have to agree with it.
  const inEditor = (text: string | null) => (text ?? "").replace(/\r\n?/g, "\n");
  return declaration === null && calls === null
    ? undefined
    : { declaration: inEditor(declaration), calls: inEditor(calls) };
}
