export interface Place {
  readonly file: string;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
}

/** Something wrong in the source or its project, which the user can mend. The message has the cause and the cure. */
export class Problem extends Error {
  constructor(
    readonly place: Place | undefined,
    message: string,
  ) {
    super(message);
  }
}

/** A function or a class that cannot be checked. Unless it was marked by hand, it is exported as it is. */
export class Uncheckable extends Problem {
  constructor(
    place: Place,
    readonly reason: string,
    readonly cure: string,
  ) {
    super(place, `${reason}. ${cure}`);
  }
}

/** A remark that stops nothing. */
export interface Note {
  readonly place: Place | undefined;
  readonly message: string;
}
