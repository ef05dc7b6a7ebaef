/** Stands behind `#generator` in the edge builds, whose hosts refuse even a mention of code generation. */
export function generate(): undefined {
  return undefined;
}
