// The bundler prints each top-level function with its head on one line, and its last brace on another.
const DECLARATION = /^(async )?function ([\w$]+)(\(.*\)) \{(\n[\s\S]*?^\})/gm;
const NEEDS_KEYWORD = /\b(this|arguments)\b/;

/**
 * Declares functions as arrows, which a user's minifier makes much shorter. They keep their names,
 * and every statement its place. They are no longer hoisted: a module that calls one before its
 * declaration throws on import.
 */
export const arrowFunctions = {
  name: "arrow-functions",
  // After the minifier, which would inline the arrows and lose their names.
  generateBundle(_: unknown, bundle: Record<string, { fileName: string; code?: string }>) {
    for (const file of Object.values(bundle)) {
      if (!/\.c?js$/.test(file.fileName)) continue;
      file.code = file.code!.replace(
        DECLARATION,
        (declaration, async = "", name, parameters, body) =>
          NEEDS_KEYWORD.test(declaration)
            ? declaration
            : `const ${name} = ${async}${parameters} => {${body};`,
      );
    }
  },
};
