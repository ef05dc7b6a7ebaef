import fc from "fast-check";

// The same cases on every run. `SEED=7 pnpm test` tries others.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 2026) });
