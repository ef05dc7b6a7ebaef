import { compile } from "@variadic/compiler/compile";
import { LIBRARY_FILES, LIBS } from "./environment.ts";

/** Both outputs, or else what stands in their way. */
export interface Compilation {
  readonly outputs?: { readonly declared: string; readonly standalone: string };
  readonly messages: readonly string[];
}

const PROJECT = JSON.stringify({
  compilerOptions: {
    strict: true,
    types: [],
    lib: LIBS.map((name) => name.slice("lib.".length, -".d.ts".length)),
  },
  files: ["api.ts"],
});

/** What the command makes of a file `api.ts`. */
export function compileSource(source: string): Compilation {
  const texts = new Map([
    ...LIBRARY_FILES.map(([path, text]) => [`/lib${path}`, text] as const),
    ["/app/tsconfig.json", PROJECT],
    ["/app/api.ts", source],
  ]);
  const files = {
    libFolder: "/lib",
    useCaseSensitiveFileNames: true,
    readFile: (path: string) => texts.get(path),
    fileExists: (path: string) => texts.has(path),
    readDirectory: () => [],
  };
  const [declared, standalone] = [false, true].map((standalone) =>
    compile(files, {
      folder: "/app",
      entry: "api.ts",
      from: standalone ? undefined : "@variadic/core",
      standalone,
    }),
  );
  const notes = [declared!, standalone!].flatMap((each) =>
    Array.isArray(each) ? each : each.notes,
  );
  const messages = [
    ...new Set(
      notes.map(({ place, message }) => `${place ? `Line ${place.line}: ` : ""}${message}.`),
    ),
  ];
  if (Array.isArray(declared) || Array.isArray(standalone)) return { messages };
  return { outputs: { declared: declared!.text, standalone: standalone!.text }, messages };
}
