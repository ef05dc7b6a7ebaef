/** A short read shows nothing. */
const QUIET_MS = 500;
/** A log gets a line for each fifth of the file, where a terminal's one line is rewritten. */
const LOG_STEP = 20;

interface Output {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

export function progressOn(output: Output, now: () => number = Date.now): (share: number) => void {
  const start = now();
  const step = output.isTTY ? 1 : LOG_STEP;
  let shown = 0;
  return (share) => {
    const percent = step * Math.floor((100 * share) / step);
    if (percent === shown || now() - start < QUIET_MS) return;
    shown = percent;
    // The cursor goes back, so that whatever is printed next takes the line's place.
    if (output.isTTY) output.write(percent < 100 ? `Reading… ${percent}% \r` : "\x1b[K");
    else if (percent < 100) output.write(`Reading… ${percent}%\n`);
  };
}
