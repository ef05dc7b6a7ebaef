import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { execute } from "../execute.ts";

/** The environment of a user's shell, without what the workspace's own tools add to it. */
export const USER_ENVIRONMENT = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_|pnpm_|NODE_PATH$|NODE_ENV$|VITEST)/i.test(name),
    ),
  ),
  NO_COLOR: "1",
  DENO_NO_UPDATE_CHECK: "1",
  NEXT_TELEMETRY_DISABLED: "1",
};

/** Runs a command to its end, and gives all that it printed. */
export function run(folder: string, command: string, ...args: string[]): string {
  const { stdout, stderr } = execute(command, args, { cwd: folder, env: USER_ENVIRONMENT });
  return (stdout + stderr).trim();
}

/** Makes `folder` a new project with these packages. */
export function createProject(folder: string, packages: string[], manifest: object = {}): void {
  writeFileSync(
    join(folder, "package.json"),
    JSON.stringify({ name: "consumer", private: true, ...manifest }),
  );
  run(folder, "npm", "install", "--no-audit", "--no-fund", ...packages);
}
