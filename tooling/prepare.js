// npm runs this when it installs the repository from git, before anything else is there.
// It builds the two entry points that the root package exports. pnpm's own install needs neither.

import { execSync } from "node:child_process";

if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  execSync("npm run --silent setup && npm run --silent pnpm -- run build:packages", {
    stdio: "inherit",
  });
}
