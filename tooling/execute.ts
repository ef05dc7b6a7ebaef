import type { SpawnSyncOptions } from "node:child_process";
import { sync as spawnSync } from "cross-spawn";

/** Runs a command to its end, and throws if it fails. On Windows it can be a script, as `npm` is there. */
export function execute(
  command: string,
  args: readonly string[],
  options: Pick<SpawnSyncOptions, "cwd" | "env"> = {},
): { stdout: string; stderr: string } {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    ...options,
    encoding: "utf8",
  });
  if (status !== 0)
    throw new Error(`${command} ${args.join(" ")} failed:\n${error ?? ""}${stdout}${stderr}`);
  return { stdout, stderr };
}
