import { defineConfig } from "tsdown";
import { libraryBuild } from "../../tooling/config/library.ts";
import { wasmBackend } from "../../tooling/config/wasm-backend.ts";

// The types are the core's own files, so the two packages cannot drift apart.
export default defineConfig([
  {
    ...libraryBuild,
    dts: false,
    plugins: [wasmBackend("src/embedded-backend.ts")],
    copy: ["../core/dist/index.d.ts", "../core/dist/index.d.cts", "module/kernels.wasm"],
  },
  {
    ...libraryBuild,
    entry: { workerd: "src/index.ts" },
    format: "esm",
    dts: false,
    deps: { neverBundle: ["./kernels.wasm"] },
    plugins: [wasmBackend("src/workerd-backend.ts")],
  },
]);
