// The core's source, bundled with this package's back end behind its `#backend` import.
export * from "../../core/src/index.ts";
