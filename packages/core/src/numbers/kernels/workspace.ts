import { accelerator } from "#backend";
import { READ_AHEAD, type Workspace } from "./kernels.ts";
import { BLOCK_LENGTH } from "./typed.ts";

// An iterator, a getter or `by` may call back in while a staging area is half full. Calls nest, so
// each depth has workspaces of its own.
const MAX_DEPTH = 4;
const plainByDepth: (Workspace | undefined)[] = [undefined, undefined, undefined, undefined];
const acceleratedByDepth: (Workspace | undefined)[] = [undefined, undefined, undefined, undefined];

/** The depth of the numeric call that is running, from 0. Each call raises it, and lowers it at its end. */
export const nesting = { depth: -1 };

/** One with no kernels. It serves until the call ends. */
export function plainWorkspace(): Workspace {
  return plainByDepth[nesting.depth] ?? createPlainWorkspace();
}

function createPlainWorkspace(): Workspace {
  const createArea = () => new Float64Array(BLOCK_LENGTH + READ_AHEAD);
  const space: Workspace = {
    staging: [createArea(), createArea()],
    output: createArea(),
    divisors: createArea(),
    kernels: undefined,
  };
  if (nesting.depth < MAX_DEPTH) plainByDepth[nesting.depth] = space;
  return space;
}

/** The fastest for about `length` values. */
export function workspaceForLength(length: number): Workspace {
  const { depth } = nesting;
  if (!accelerator || length <= accelerator.threshold || depth >= MAX_DEPTH)
    return plainWorkspace();
  acceleratedByDepth[depth] ??= accelerator.create();
  return acceleratedByDepth[depth] ?? plainWorkspace();
}

/** It tries to load them, even if that has just failed. */
export function hasKernels(): boolean {
  acceleratedByDepth[0] ??= accelerator?.create(true);
  return !!acceleratedByDepth[0];
}
