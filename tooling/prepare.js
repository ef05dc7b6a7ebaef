// npm runs this when it installs the repository from git, before anything else is there.
// It builds the two entry points and the command that the root package has. pnpm's own install needs none.

import { execSync } from "node:child_process";

if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  execSync("npm run --silent setup && npm run --silent pnpm -- run build:packages", {
    stdio: "inherit",
  });
}
