import { ErrorStop } from "../values/error-stop.ts";
import { Fields, type Pair } from "../values/request/fields.ts";
import { readDataFile, updateDataFile } from "./data-file.ts";
import { dataPath } from "./data-folder.ts";
import { decodeRecord, encodeRecord, splitRecords } from "./records.ts";

/**
 * What a record is made from: an object such as `{ name: "Ada" }`, or a form's `Fields`. Numbers are stored as text.
 */
type RecordValues = Fields | Readonly<Record<string, string | number | readonly string[]>>;
/** Says whether a record is one of those wanted. It cannot be async. */
type RecordChoice = (record: Fields) => boolean;

/** What `recordFile` gives. */
export interface RecordFile {
  /**
   * The records from `start` up to `end`, newest first, and how many there are in all. Read each as
   * `record.get("name")`.
   */
  read(start?: number, end?: number): { records: Fields[]; total: number };
  /** Puts a record at the top of the file. */
  add(record: RecordValues): Promise<void>;
  /** Gives new values to the chosen records, which keep their other fields. Returns how many there were. */
  update(which: RecordChoice, values: RecordValues | ((record: Fields) => RecordValues)): Promise<number>;
  /** Removes the chosen records, and returns how many there were. */
  remove(which: RecordChoice): Promise<number>;
}

/** How large a `recordFile` may grow. */
interface RecordFileOptions {
  /** Keeps only this many of the newest records. All by default. */
  keep?: number;
  /** A file of this size takes no more records. 10 MiB by default, since every `add` rewrites it. */
  maxBytes?: number;
}

/**
 * A data file of records, which Perl's CGI.pm can read and write too. A record is like one filled-in form: names
 * with text values. You add it as an object and get it back as `Fields`, so write `record.get("name")`, not
 * `record.name`.
 *
 * @example
 * const book = recordFile("chatfile");
 * await book.add({ name: "Ada", message: "Hello" });
 * await book.remove((record) => record.get("name") === "Spammer");
 * const { records } = book.read(0, 10);
 * return page("Guests", records.map((record) => html`<p>${record.get("name")}: ${record.get("message")}</p>`));
 */
export function recordFile(
  name: string,
  { keep = Infinity, maxBytes = 10_485_760 }: RecordFileOptions = {},
): RecordFile {
  if (!(keep >= 1)) throw new Error(`keep must be at least 1, not ${keep}: ${name} would be emptied`);

  async function rewrite(change: (records: string[]) => string[], limit: number): Promise<void> {
    await updateDataFile(name, (text) => {
      const updated = change(splitRecords(text, dataPath(name))).join("");
      if (Buffer.byteLength(updated) <= limit) return updated;
      throw new ErrorStop(507, `Nothing was stored: ${name} is full, at its limit of ${limit} bytes.`, {
        title: "No room for more",
        log: `Move ${dataPath(name)} away to start a new one, or set keep or maxBytes.`,
      });
    });
  }

  /** The records that are not chosen stay exactly as they were written. */
  async function replace(
    which: RecordChoice,
    replacement: (record: Fields) => string,
    limit: number,
  ): Promise<number> {
    if (typeof which !== "function")
      throw new Error('Choose records with a function: (record) => record.get("id") === id');
    let count = 0;
    await rewrite((records) => {
      count = 0;
      return records.map((encoded) => {
        const record = decodeRecord(encoded);
        if (!refuseAsync(which(record))) return encoded;
        count++;
        return replacement(record);
      });
    }, limit);
    return count;
  }

  return {
    read(start, end) {
      const records = splitRecords(readDataFile(name), dataPath(name));
      return { records: records.slice(start, end).map(decodeRecord), total: records.length };
    },
    async add(record) {
      const encoded = encodeRecord(pairsOf(record));
      await rewrite((records) => [encoded, ...records].slice(0, keep), maxBytes);
    },
    update: (which, values) =>
      replace(
        which,
        (record) =>
          encodeRecord(merge(record, typeof values === "function" ? refuseAsync(values(record)) : values)),
        maxBytes,
      ),
    remove: (which) => replace(which, () => "", Infinity),
  };
}

/** A build does not check types, and a promise would count as true for every record. */
function refuseAsync<Result>(result: Result): Result {
  if (result instanceof Promise)
    throw new Error("A function that chooses or changes records cannot be async");
  return result;
}

function pairsOf(values: RecordValues): Pair[] {
  if (values instanceof Fields) return [...values];
  return Object.entries(values).flatMap(([field, each]) =>
    [each].flat().map((value): Pair => [field, String(value)]),
  );
}

function merge(record: Fields, values: RecordValues): Pair[] {
  const replaced = values instanceof Fields ? values.names() : Object.keys(values);
  return [...[...record].filter(([field]) => !replaced.includes(field)), ...pairsOf(values)];
}
