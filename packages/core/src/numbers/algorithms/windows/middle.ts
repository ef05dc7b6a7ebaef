/**
 * What stays in a long window all through a block: the pieces after it of the last round, and those
 * before it of this one. It works on a summary of each piece, and never takes one off.
 */
export class Middle<Summary> {
  /** This round's pieces so far; and from there on, each end of the last round. */
  readonly #pieces: Summary[] = [];
  #before: Summary;
  readonly #none: Summary;
  readonly #merge: (a: Summary, b: Summary) => Summary;

  constructor(none: Summary, merge: (a: Summary, b: Summary) => Summary) {
    this.#none = none;
    this.#merge = merge;
    this.#before = none;
  }

  /** The middle while this piece enters. */
  around(piece: number, entering: Summary): Summary {
    const pieces = this.#pieces;
    const none = this.#none;
    const merge = this.#merge;
    if (piece === 0) {
      for (let index = pieces.length - 2; index > 0; index--)
        pieces[index] = merge(pieces[index]!, pieces[index + 1]!);
      this.#before = none;
    }
    const middle = merge(this.#before, pieces.at(piece + 1) ?? none);
    pieces[piece] = entering;
    this.#before = merge(this.#before, entering);
    return middle;
  }
}
