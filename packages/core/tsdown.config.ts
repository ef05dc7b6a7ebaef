import { defineConfig } from "tsdown";
import { dropDeclarationMapLinks, edgeBuild, libraryBuild } from "../../tooling/config/library.ts";

export default defineConfig([
  { ...libraryBuild, hooks: { "build:done": dropDeclarationMapLinks } },
  edgeBuild("edge"),
]);
