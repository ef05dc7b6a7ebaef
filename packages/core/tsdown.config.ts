import { defineConfig } from "tsdown";
import { libraryBuild } from "../../tooling/config/library.ts";

export default defineConfig(libraryBuild);
