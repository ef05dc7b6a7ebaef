import { useEffect, useState } from "preact/hooks";
import "../styles/docs.css";
import { pageOf } from "./pages.ts";

interface Page {
  readonly path: string;
  readonly html: string | undefined;
  readonly heading: string | null;
}

export default function DocsView() {
  const [page, setPage] = useState<Page>();
  useEffect(() => {
    const follow = async () => {
      const { hash } = location;
      const [view, query] = hash.split("?");
      if (view !== "#docs") return;
      const fields = new URLSearchParams(query);
      const path = fields.get("path") ?? "README.md";
      const html = await pageOf(path).catch(() => undefined);
      if (location.hash === hash) setPage({ path, html, heading: fields.get("heading") });
    };
    follow();
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  useEffect(() => {
    (document.getElementById(page?.heading ?? "") ?? document.body).scrollIntoView();
  }, [page]);
  if (!page) return null;
  if (!page.html) return <p class="problem">This page of the docs did not load.</p>;
  // The text is this repository's own, never a visitor's.
  const content = { __html: page.html };
  return <article class="manual" data-path={page.path} dangerouslySetInnerHTML={content} />;
}
