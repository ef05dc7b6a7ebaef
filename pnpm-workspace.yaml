packages:
  - packages/*
  - apps/*
  - examples
  - tooling

catalog:
  "@types/d3-array": ^3.2.1
  "@types/node": ^20.19.0
  d3-array: ^3.2.4
  fast-check: ^4.3.0
  playwright-core: ^1.64.1
  tsdown: 0.21.10
  tsx: ^4.20.0
  typescript: ~5.9.3
  vite: ^8.3.4
  vitest: ~4.1.9
  zod: ^4.6.7

ignoredBuiltDependencies:
  - esbuild
