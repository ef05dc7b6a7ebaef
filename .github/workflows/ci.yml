name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # .ci/run installs packages by Debian 12's names.
    container: node:20-bookworm
    timeout-minutes: 60
    env:
      # Firefox refuses to run as root in a home that another user owns, as the runner's is.
      HOME: /root
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/cache@v4
        with:
          path: |
            /root/.cargo/bin
            /root/.cargo/registry
          key: cargo-${{ hashFiles('.ci/install-rust', '**/Cargo.lock') }}
          restore-keys: cargo-
      - uses: actions/cache@v4
        with:
          path: |
            /root/.npm
            /root/.pnpm-store
          key: npm-${{ hashFiles('pnpm-lock.yaml') }}
          restore-keys: npm-
      - run: bash .ci/run
        env:
          npm_config_store_dir: /root/.pnpm-store
