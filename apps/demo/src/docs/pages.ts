import { Marked } from "marked";
import { gfmHeadingId } from "marked-gfm-heading-id";

const ROOT = "../../../../";
const TEXTS = import.meta.glob<string>(
  [
    "../../../../{README,CONTRIBUTING}.md",
    "../../../../docs/*.md",
    "../../../../examples/{boundaries,library,plain,recipes,signatures,streaming,tables,wasm-pack}/**/*.ts",
    "!**/*.test.ts",
    "!**/{pkg,target}/**",
  ],
  { query: "?raw", import: "default" },
);
const IMAGES = import.meta.glob<string>("../../../../docs/*.{png,svg}", {
  query: "?url",
  import: "default",
  eager: true,
});

/** `path` starts at the repository's root. */
export function addressOf(path: string, heading = ""): string {
  return `#docs?${new URLSearchParams(heading ? { path, heading } : { path })}`;
}

/** A source file as a block of code, and a folder as a list of its files. */
async function markdownOf(path: string): Promise<string | undefined> {
  if (Object.hasOwn(TEXTS, ROOT + path)) {
    const text = await TEXTS[ROOT + path]!();
    return path.endsWith(".md") ? text : `# ${path}\n\n~~~~\n${text}~~~~`;
  }
  const inside = Object.keys(TEXTS)
    .filter((file) => file.startsWith(`${ROOT + path}/`))
    .map((file) => file.slice(ROOT.length));
  if (inside.length === 0) return undefined;
  return `# ${path}\n\n${inside.map((file) => `- [${file}](/${file})`).join("\n")}`;
}

/** The HTML of one of the repository's own files, whose links stay on this site. */
export async function pageOf(path: string): Promise<string | undefined> {
  const marked = new Marked(gfmHeadingId(), {
    walkTokens(token) {
      if (token.type !== "link" && token.type !== "image") return;
      const { protocol, pathname, hash } = new URL(token.href, `file:///${path}`);
      if (protocol !== "file:") return;
      const target = pathname.replace(/^\/|\/$/g, "");
      token.href = IMAGES[ROOT + target] ?? addressOf(target, hash.slice(1));
    },
  });
  const markdown = await markdownOf(path);
  // A wide table scrolls by itself, so it has to take the focus.
  return markdown && (await marked.parse(markdown)).replaceAll("<table>", '<table tabindex="0">');
}

/** The pages in the README's table of them, after the README itself. */
export async function contents(): Promise<[title: string, path: string][]> {
  const rows = (await markdownOf("README.md"))!.matchAll(/^\| \[(.+?)\]\((docs\/[\w-]+\.md)\)/gm);
  return [
    ["Overview", "README.md"],
    ...Array.from(rows, ([, title, path]): [string, string] => [title!, path!]),
  ];
}
