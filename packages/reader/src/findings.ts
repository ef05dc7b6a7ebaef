const MAX_EXAMPLES = 10;
const MAX_EXAMPLE_LENGTH = 40;

/** Counts places in a file, and keeps the first few. */
export class Findings {
  count = 0;
  readonly examples: { row: number; text: string }[] = [];

  add(row: number, text: string): void {
    if (this.count++ >= MAX_EXAMPLES) return;
    this.examples.push({
      row,
      text: text.length > MAX_EXAMPLE_LENGTH ? `${text.slice(0, MAX_EXAMPLE_LENGTH)}…` : text,
    });
  }

  toString(): string {
    const listed = this.examples
      .map(({ row, text }) => `row ${row} (${JSON.stringify(text)})`)
      .join(", ");
    return this.count > MAX_EXAMPLES ? `${listed}, and ${this.count - MAX_EXAMPLES} more` : listed;
  }
}
