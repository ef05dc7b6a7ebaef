const WARM_UP_MS = 80;
const SAMPLE_MS = 20;
const SAMPLES = 3;
/** Reading the clock takes time too, so a batch grows until it is about this share of a sample. */
const BATCH_SHARE = 1 / 50;

/** The time of one turn once warm, and whether every turn gave the right answer. */
export function timeTurns(
  isRight: (turn: number) => boolean,
  now = () => performance.now(),
): [nanoseconds: number, wasRight: boolean] {
  let [wasRight, turns, batch] = [true, 0, 1];
  const runBatch = () => {
    for (let left = batch; left > 0; left--) if (!isRight(turns++ & 0xfffffff)) wasRight = false;
  };
  /** It starts and ends just after the clock has moved, so however coarse that is, it never gives 0. A pause only adds to it. */
  const sample = (milliseconds: number) => {
    for (const before = now(); now() === before; );
    const [start, first] = [now(), turns];
    let end = start;
    while (end - start < milliseconds) {
      runBatch();
      end = now();
      if (batch < BATCH_SHARE * (turns - first)) batch *= 2;
    }
    return ((end - start) * 1e6) / (turns - first);
  };
  sample(WARM_UP_MS);
  return [Math.min(...Array.from({ length: SAMPLES }, () => sample(SAMPLE_MS))), wasRight];
}
