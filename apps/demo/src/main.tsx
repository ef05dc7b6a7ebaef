import { type ComponentType, render } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import "./styles/base.css";

interface View {
  readonly id: string;
  readonly label: string;
  readonly load: () => Promise<{ default: ComponentType }>;
}

const VIEWS: View[] = [
  { id: "calls", label: "Calls", load: () => import("./calls/calls-view.tsx") },
  { id: "numbers", label: "Numbers", load: () => import("./numbers/numbers-view.tsx") },
  { id: "speed", label: "Speed", load: () => import("./speed/speed-view.tsx") },
  { id: "docs", label: "Docs", load: () => import("./docs/docs-view.tsx") },
];

function currentView(): View {
  return VIEWS.find(({ id }) => location.hash.split("?")[0] === `#${id}`) ?? VIEWS[0]!;
}

/** Loads on its first visit, and then stays, so that its state outlives a change of view. */
function LazyView({ view, isShown }: { view: View; isShown: boolean }) {
  const [loaded, setLoaded] = useState<{ default: ComponentType } | "failed">();
  useEffect(() => {
    if (isShown && !loaded) view.load().then(setLoaded, () => setLoaded("failed"));
  }, [view, isShown, loaded]);
  return (
    <div hidden={!isShown}>
      {loaded === undefined && <p class="muted">Loading…</p>}
      {loaded === "failed" && <p class="problem">This view did not load. Reload the page.</p>}
      {typeof loaded === "object" && <loaded.default />}
    </div>
  );
}

function App() {
  const [current, setCurrent] = useState(currentView);
  useEffect(() => {
    const follow = () => setCurrent(currentView());
    follow();
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  // Before the view's own effects, as a page of the docs has a title of its own.
  useLayoutEffect(() => {
    document.title = `${current.label} · Variadic`;
  }, [current]);
  return (
    <>
      <header class="masthead">
        <span class="brand">
          <span aria-hidden="true">...</span>Variadic
        </span>
        <nav aria-label="Views">
          {VIEWS.map((view) => (
            <a
              key={view.id}
              href={`#${view.id}`}
              aria-current={view === current ? "page" : undefined}
            >
              {view.label}
            </a>
          ))}
        </nav>
      </header>
      <main>
        {VIEWS.map((view) => (
          <LazyView key={view.id} view={view} isShown={view === current} />
        ))}
      </main>
    </>
  );
}

render(<App />, document.getElementById("app")!);
