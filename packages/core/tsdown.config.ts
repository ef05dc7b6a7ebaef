import { defineConfig } from "tsdown";
import { edgeBuild, libraryBuild } from "../../tooling/config/library.ts";

export default defineConfig([libraryBuild, edgeBuild("edge")]);
