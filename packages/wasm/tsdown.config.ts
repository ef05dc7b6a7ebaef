import { defineConfig } from "tsdown";
import { edgeBuild, libraryBuild } from "../../tooling/config/library.ts";
import { wasmBackend } from "../../tooling/config/wasm-backend.ts";

/** How each edge host spells the import of a compiled module. */
const MODULE_IMPORTS = { workerd: "./kernels.wasm", "edge-light": "./kernels.wasm?module" };

// The types are the core's own files, so the two packages cannot drift apart.
export default defineConfig([
  {
    ...libraryBuild,
    dts: false,
    plugins: [wasmBackend("src/embedded-backend.ts")],
    copy: ["../core/dist/index.d.ts", "../core/dist/index.d.cts", "module/kernels.wasm"],
  },
  ...Object.entries(MODULE_IMPORTS).map(([host, specifier]) => ({
    ...edgeBuild(host),
    deps: { neverBundle: ["./kernels.wasm"] },
    outputOptions: { paths: (id: string) => (id.endsWith(".wasm") ? specifier : id) },
    plugins: [wasmBackend("src/edge-backend.ts")],
  })),
]);
