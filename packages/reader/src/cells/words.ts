// Rules words out without a pattern or a new string, which would cost more than the rest of a cell.

/** Of the Latin, Greek, Cyrillic and East Asian scripts, whose ranges hold no currency sign. */
export function isLetter(code: number): boolean {
  if (code < 0xc0) return (code | 32) >= 97 && (code | 32) <= 122;
  return code < 0x530 || (code > 0x3040 && code < 0xd7a4);
}

/** Of the first four letters of a text's first word, or the last four of its last, in any case. */
export function wordHash(text: string, isAtEnd: boolean): number {
  const { length } = text;
  let hash = 0;
  for (let count = 0; count < 4 && count < length; count++) {
    const code = text.charCodeAt(isAtEnd ? length - 1 - count : count);
    if (!isLetter(code)) break;
    hash = (hash * 29 + (code | 32)) & 0xffff;
  }
  return hash;
}

/** 1 at the hash of each word of a pattern's source. A hit still has to be confirmed. */
export function hashesOf(pattern: string, isAtEnd: boolean): Uint8Array {
  const hashes = new Uint8Array(0x10000);
  for (const word of pattern.match(/\p{L}+/gu)!) hashes[wordHash(word, isAtEnd)] = 1;
  return hashes;
}
