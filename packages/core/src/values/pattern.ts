// Validators read a `pattern` with the `u` flag, which is stricter about escapes.

function isValidPattern(source: string): boolean {
  try {
    return !!new RegExp(source, "u");
  } catch {
    return false;
  }
}

/** `x\-y` => `x\u002dy`. `undefined` where that does not make it valid. */
export function mendPattern(source: string): string | undefined {
  if (isValidPattern(source)) return source;
  const mended = source.replace(/\\(.)/gs, (whole, mark: string) =>
    /[a-z\d^$\\.*+?()[\]{}|/]/i.test(mark)
      ? whole
      : `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return isValidPattern(mended) ? mended : undefined;
}

/** A pattern with the same meaning, if there is one. JSON Schema has no flags. */
export function patternOf({ source, flags }: RegExp): string | undefined {
  const usesSets = flags.includes("v") && /&&|--|\[[^\]]*\[/.test(source);
  const gainsMeaning = !/[uv]/.test(flags) && /\\[pPu]\{|[\ud800-\udfff]/.test(source);
  return /[imsy]/.test(flags) || usesSets || gainsMeaning ? undefined : mendPattern(source);
}
