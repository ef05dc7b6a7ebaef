// Ordinary functions and a class. `variadic plain/library.ts` writes the checked ones beside this file.

/** @integer @minimum 1 @maximum 50 */
type PageSize = number;

export interface Book {
  title: string;
  year: number;
  tags: string[];
}

const BOOKS: readonly Book[] = [
  { title: "The Long Road", year: 1999, tags: ["travel"] },
  { title: "A Road Home", year: 2011, tags: ["travel", "novel"] },
  { title: "Bread", year: 2020, tags: ["cooking"] },
];

interface SearchOptions {
  /** The order of the results. */
  sort?: "title" | "year";
  /** A book has to have all of these. */
  tags?: string[];
}

/**
 * Finds books by their titles.
 * @param query A part of the title.
 * @param limit The most results.
 * @variadic
 */
export function search(
  /** @minLength 1 */ query: string,
  limit: PageSize = 10,
  { sort = "title", tags = [] }: SearchOptions = {},
): Book[] {
  return BOOKS.filter(({ title }) => title.toLowerCase().includes(query.toLowerCase()))
    .filter((book) => tags.every((tag) => book.tags.includes(tag)))
    .sort((a, b) => (a[sort] < b[sort] ? -1 : 1))
    .slice(0, limit);
}

/**
 * Lends books to members.
 * @variadic
 */
export class Loans {
  readonly #due = new Map<string, number>();

  constructor(/** @integer @minimum 1 */ readonly maxDays = 28) {}

  get size(): number {
    return this.#due.size;
  }

  /** Gives the days until the book is due. */
  lend(book: Book, /** @integer @minimum 1 */ days = this.maxDays): number {
    this.#due.set(book.title, Math.min(days, this.maxDays));
    return this.#due.get(book.title)!;
  }

  async giveBack(title: string): Promise<boolean> {
    return this.#due.delete(title);
  }
}

export function openBranch(): Loans {
  return new Loans(14);
}
