// The wire format of the FastCGI specification, sections 3.3, 3.4 and 8.

export const BEGIN_REQUEST = 1;
export const ABORT_REQUEST = 2;
export const END_REQUEST = 3;
export const PARAMS = 4;
export const STDIN = 5;
export const STDOUT = 6;
export const STDERR = 7;
export const GET_VALUES = 9;
export const GET_VALUES_RESULT = 10;
export const UNKNOWN_TYPE = 11;

const VERSION = 1;
const HEADER_BYTES = 8;
const MAX_CONTENT = 65_535;

export class MalformedRecord extends Error {}

export interface FastCgiRecord {
  type: number;
  id: number;
  content: Buffer;
}

/** Cuts a connection's bytes into records, however they arrive. */
export class RecordReader {
  #rest: Buffer | undefined;

  read(piece: Buffer): FastCgiRecord[] {
    const bytes = this.#rest ? Buffer.concat([this.#rest, piece]) : piece;
    const records: FastCgiRecord[] = [];
    let start = 0;
    while (bytes.length - start >= HEADER_BYTES) {
      if (bytes[start] !== VERSION)
        throw new MalformedRecord(`a record has version ${bytes.readUInt8(start)}`);
      const contentEnd = start + HEADER_BYTES + bytes.readUInt16BE(start + 4);
      const end = contentEnd + bytes.readUInt8(start + 6);
      if (end > bytes.length) break;
      const content = bytes.subarray(start + HEADER_BYTES, contentEnd);
      records.push({ type: bytes.readUInt8(start + 1), id: bytes.readUInt16BE(start + 2), content });
      start = end;
    }
    this.#rest = start < bytes.length ? bytes.subarray(start) : undefined;
    return records;
  }
}

export function recordsLength(content: Buffer): number {
  return content.length + HEADER_BYTES * (Math.ceil(content.length / MAX_CONTENT) || 1);
}

/**
 * Writes as many records as the content needs, and returns where they end. Empty content gives the empty record that
 * ends a stream.
 */
export function writeRecords(target: Buffer, at: number, type: number, id: number, content: Buffer): number {
  for (let start = 0; start === 0 || start < content.length; start += MAX_CONTENT) {
    const length = Math.min(content.length - start, MAX_CONTENT);
    target.set([VERSION, type, id >> 8, id & 255, length >> 8, length & 255, 0, 0], at);
    at += HEADER_BYTES + content.copy(target, at + HEADER_BYTES, start, start + length);
  }
  return at;
}

export function endRequestBody(exitCode: number, protocolStatus = 0): Buffer {
  return Buffer.from([0, 0, 0, exitCode, protocolStatus, 0, 0, 0]);
}

export function decodePairs(bytes: Buffer): Record<string, string> {
  // Nearly always each byte is one character, and then one conversion serves all pairs.
  const whole = bytes.toString();
  const text = (start: number, end: number): string =>
    whole.length === bytes.length ? whole.slice(start, end) : bytes.toString("utf8", start, end);
  let at = 0;
  const skip = (count: number): number => {
    if (at + count > bytes.length) throw new MalformedRecord("a name-value pair is cut short");
    return (at += count) - count;
  };
  const length = (): number =>
    (bytes[at] ?? 0) < 128 ? bytes.readUInt8(skip(1)) : bytes.readUInt32BE(skip(4)) & 0x7fff_ffff;

  const pairs: Record<string, string> = {};
  while (at < bytes.length) {
    const nameLength = length();
    const valueLength = length();
    pairs[text(skip(nameLength), at)] = text(skip(valueLength), at);
  }
  return pairs;
}
