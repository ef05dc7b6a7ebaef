import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import "../styles/docs.css";
import { addressOf, contents, pageOf } from "./pages.ts";

interface Page {
  readonly path: string;
  readonly html: string | undefined;
  readonly heading: string | null;
  /** That of its entry in the browser's history. */
  readonly visit: number;
}

/** How far each visit was scrolled. The browser would restore that before the page is there. */
const scrolled = new Map<number, number>();

function currentVisit(): number {
  if (history.state?.visit === undefined) history.replaceState({ visit: Math.random() }, "");
  return history.state.visit;
}

function PageList({ current }: { current: string }) {
  const [pages, setPages] = useState<[title: string, path: string][]>([]);
  useEffect(() => {
    contents().then(setPages, () => {});
  }, []);
  return (
    <nav class="pages" aria-label="Pages">
      {pages.map(([title, path]) => (
        <a key={path} href={addressOf(path)} aria-current={path === current ? "page" : undefined}>
          {title}
        </a>
      ))}
    </nav>
  );
}

export default function DocsView() {
  const [page, setPage] = useState<Page>();
  useEffect(() => {
    const follow = async () => {
      const { hash } = location;
      const [view, query] = hash.split("?");
      if (view !== "#docs") return;
      const [fields, visit] = [new URLSearchParams(query), currentVisit()];
      const path = fields.get("path") ?? "README.md";
      const html = await pageOf(path).catch(() => undefined);
      if (location.hash === hash) setPage({ path, html, heading: fields.get("heading"), visit });
    };
    follow();
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  useLayoutEffect(() => {
    if (!page) return;
    const title = document.querySelector(".manual h1")?.textContent;
    document.title = `${page.path === "README.md" || !title ? "Docs" : title} · Variadic`;
    if (scrolled.has(page.visit)) scrollTo(0, scrolled.get(page.visit)!);
    else (document.getElementById(page.heading ?? "") ?? document.body).scrollIntoView();
    const remember = () => history.state?.visit === page.visit && scrolled.set(page.visit, scrollY);
    // A click may follow a scroll before that is reported.
    for (const type of ["scroll", "click"]) addEventListener(type, remember);
    return () => {
      for (const type of ["scroll", "click"]) removeEventListener(type, remember);
    };
  }, [page]);
  if (!page) return null;
  // The text is this repository's own, never a visitor's.
  const content = { __html: page.html ?? "" };
  return (
    <div class="docs">
      <PageList current={page.path} />
      {page.html ? (
        <article class="manual" data-path={page.path} dangerouslySetInnerHTML={content} />
      ) : (
        <p class="problem">This page of the docs did not load.</p>
      )}
    </div>
  );
}
