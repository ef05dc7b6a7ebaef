import "../styles/opening.css";
import { coloured } from "./colours.ts";
import { hasFailed } from "./outcome.ts";
import { useRun } from "./use-run.ts";

const BY_HAND = `function connect(host, port, options) {
  if (typeof port === "object")
    [port, options] = [undefined, port];
  port ??= 80;
  if (!Number.isInteger(port))
    throw new TypeError("bad port");
  const { tls = false } = options ?? {};
  return { host, port, tls };
}`;

const DECLARED = `const connect = fn("connect")
  .param("host", t.string)
  .param("port", t.int, { default: 80 })
  .option("tls", t.boolean, { default: false })
  .wrap((host, port, { tls }) =>
    ({ host, port, tls }));`;

const CALLS = ['connect("db", { tls: true })', 'connect("db", { tsl: true })'];

interface Props {
  readonly title: string;
  readonly declaration: string;
  /** What became of the second call's misspelt option. */
  readonly verdict: string;
}

/** The results are not written down: the code runs as it does in the playground. */
function Version({ title, declaration, verdict }: Props) {
  const [run] = useRun({ declaration, calls: CALLS.join(";\n") }, true);
  return (
    <article class="card version">
      <h2>{title}</h2>
      <pre>{coloured(declaration)}</pre>
      <dl>
        {CALLS.map((code, index) => {
          const outcome = run?.outcomes[index];
          const tone = !outcome || index === 0 ? "" : hasFailed(outcome) ? "caught" : "missed";
          return (
            <div key={code} class={tone}>
              <dt>
                <code>{code}</code> {index > 0 && <span class="verdict">{verdict}</span>}
              </dt>
              <dd>
                <code class={outcome && "answer"}>{outcome?.text ?? run?.problem ?? "…"}</code>
              </dd>
            </div>
          );
        })}
      </dl>
    </article>
  );
}

export function Opening() {
  return (
    <section class="intro" aria-labelledby="reason">
      <h1 id="reason">Stop juggling arguments</h1>
      <p class="lead">
        Declare a TypeScript function's parameters once. Variadic places the arguments, fills in
        defaults, checks each call and infers the types.
      </p>
      <div class="versions">
        <Version title="By hand" declaration={BY_HAND} verdict="typo missed" />
        <Version title="With Variadic" declaration={DECLARED} verdict="typo caught" />
      </div>
      <p class="install">
        <code>npm install git+file:///path/to/your/clone</code> <a href="#docs">Read the docs</a>
      </p>
    </section>
  );
}
