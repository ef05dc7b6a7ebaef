import { type Encoding, MAX_MEGABYTES, UnreadableFile } from "../settings.ts";

const CHUNK_BYTES = 1 << 20;
/** The rows of so short a text die young, and a text in ASCII keeps one byte a character. */
const PIECE_BYTES = 1 << 16;
const HEAD_BYTES = 4096;

/** How other kinds of file start, in hexadecimal. */
const OTHER_FORMATS: [start: RegExp, what: string][] = [
  [/^504b0304/, "a workbook or another ZIP archive. Save the sheet as CSV"],
  [/^d0cf11e0/, "an Excel 97-2003 workbook. Save the sheet as CSV"],
  [
    /^(89504e47|ffd8ff|474946383[79]61|52494646.{8}57454250|49492a00|4d4d002a|424d.{8}00000000|.{8}66747970(686569|617669))/,
    "an image",
  ],
  [/^255044462d/, "a PDF document"],
  [/^1f8b/, "compressed with gzip. Unpack it first"],
  [/^(fffe0000|0000feff)/, "text in UTF-32. Save it as UTF-8"],
];

/** A file that was taken for UTF-8 and is not. */
export class NotUtf8 extends Error {}

async function bytesOf(file: Blob, start: number, length: number): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(start, start + length).arrayBuffer());
}

/** Refuses what is not text. Without a mark or UTF-16's zeros, UTF-8 is the first guess. */
export async function detectEncoding(file: Blob): Promise<Encoding> {
  if (file.size === 0) throw new UnreadableFile("The file is empty.");
  const megabytes = Math.ceil(file.size / 1e6);
  if (megabytes > MAX_MEGABYTES)
    throw new UnreadableFile(`The file has ${megabytes} MB, and the limit is ${MAX_MEGABYTES} MB.`);
  const head = await bytesOf(file, 0, HEAD_BYTES);
  const hex = Array.from(head.subarray(0, 16), (byte) => byte.toString(16).padStart(2, "0")).join(
    "",
  );
  const other = OTHER_FORMATS.find(([start]) => start.test(hex));
  if (other) throw new UnreadableFile(`This is not a CSV or TSV file: it is ${other[1]}.`);
  if (hex.startsWith("fffe")) return "utf-16le";
  if (hex.startsWith("feff")) return "utf-16be";

  const zerosAt = (parity: number) =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (even + odd === 0) return "utf-8";
  if (odd > head.length / 8 && even < odd / 10) return "utf-16le";
  if (even > head.length / 8 && odd < even / 10) return "utf-16be";
  throw new UnreadableFile("This is not a CSV or TSV file: it holds binary data.");
}

/** Pieces of text in which every line ends in "\n", each with the share of the file that has been read. */
export async function* decode(file: Blob, encoding: Encoding): AsyncGenerator<[string, number]> {
  const decoder = new TextDecoder(encoding, { fatal: encoding === "utf-8" });
  let [bytes, endedInReturn]: [Uint8Array, boolean] = [new Uint8Array(), false];
  for (let start = 0; start < file.size; start += PIECE_BYTES) {
    const offset = start % CHUNK_BYTES;
    if (offset === 0) bytes = await bytesOf(file, start, CHUNK_BYTES);
    const progress = Math.min(1, (start + PIECE_BYTES) / file.size);
    let text: string;
    try {
      // Always as a stream: otherwise Node 20 reads Windows-1252 as Latin-1, and loses the euro sign.
      text = decoder.decode(bytes.subarray(offset, offset + PIECE_BYTES), { stream: true });
      if (progress === 1) text += decoder.decode();
    } catch {
      throw new NotUtf8();
    }
    if (endedInReturn && text.startsWith("\n")) text = text.slice(1);
    endedInReturn = text.endsWith("\r");
    yield [text.includes("\r") ? text.replace(/\r\r?\n|\r/g, "\n") : text, progress];
  }
}

/** The text of the first chunk, and whether that is all. */
export async function headOf(file: Blob, encoding: Encoding): Promise<[string, isWhole: boolean]> {
  let head = "";
  for await (const [text, progress] of decode(file, encoding)) {
    head += text;
    if (head.length >= CHUNK_BYTES && progress < 1) return [head, false];
  }
  return [head, true];
}
