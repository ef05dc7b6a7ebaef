// A checked class has the plain one's types, so a consumer extends it as usual.

import { type Book, Loans } from "./library.generated.ts";

export class CountedLoans extends Loans {
  lent = 0;

  override lend(book: Book, days?: number): number {
    const due = super.lend(book, days);
    this.lent++;
    return due;
  }
}
