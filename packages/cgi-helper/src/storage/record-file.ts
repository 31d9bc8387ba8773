import { ErrorStop } from "../values/error-stop.ts";
import { Fields, type Pair } from "../values/request/fields.ts";
import { readDataFile, updateDataFile } from "./data-file.ts";
import { dataPath } from "./data-folder.ts";
import { decodeRecord, encodeRecord, splitRecords } from "./records.ts";

export interface RecordFile {
  /** Records from `start` up to `end`, newest first, and how many there are in all. */
  read(start?: number, end?: number): { records: Fields[]; total: number };
  /** Puts a record at the top of the file. */
  add(record: Fields | Readonly<Record<string, string | number | readonly string[]>>): Promise<void>;
}

interface RecordFileOptions {
  /** Keeps only this many of the newest records. All by default. */
  keep?: number;
  /** A file of this size takes no more records. 10 MiB by default, since every `add` rewrites it. */
  maxBytes?: number;
}

/**
 * A data file of records that Perl's CGI.pm can read and write too.
 *
 * @example
 * await recordFile("chatfile").add({ name: "Ada", message: "Hello" });
 */
export function recordFile(
  name: string,
  { keep = Infinity, maxBytes = 10_485_760 }: RecordFileOptions = {},
): RecordFile {
  if (!(keep >= 1)) throw new Error(`keep must be at least 1, not ${keep}: ${name} would be emptied`);
  return {
    read(start, end) {
      const records = splitRecords(readDataFile(name), dataPath(name));
      return { records: records.slice(start, end).map(decodeRecord), total: records.length };
    },

    async add(record) {
      const pairs =
        record instanceof Fields
          ? [...record]
          : Object.entries(record).flatMap(([field, values]) =>
              [values].flat().map((value): Pair => [field, String(value)]),
            );
      await updateDataFile(name, (text) => {
        const updated = [encodeRecord(pairs), ...splitRecords(text, dataPath(name))].slice(0, keep).join("");
        if (Buffer.byteLength(updated) <= maxBytes) return updated;
        throw new ErrorStop(507, `Nothing was stored: ${name} is full, at its limit of ${maxBytes} bytes.`, {
          title: "No room for more",
          log: `Move ${dataPath(name)} away to start a new one, or set keep or maxBytes.`,
        });
      });
    },
  };
}
