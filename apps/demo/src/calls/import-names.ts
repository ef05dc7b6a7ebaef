/** The names under which the library can be imported: from the tarballs, and from git. */
export const PACKAGE_NAMES = ["@variadic/core", "@variadic/wasm", "variadic/core", "variadic/wasm"];
