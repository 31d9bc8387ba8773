import { statSync, truncateSync } from "node:fs";
import { dirname } from "node:path";
import { parseCount } from "./counter.ts";
import { remove, syncFolder, TurnLost, type Draft } from "./draft.ts";
import { storageError } from "./errors.ts";
import { encodeEntry, readEntry, stillFits, writeEntry, type Entry } from "./journal.ts";
import { LogFile } from "./log-file.ts";
import { readText } from "./text-file.ts";
import { companions, storedPath, takeTurn, uniqueCompanion, type NewDraft } from "./turn.ts";

export interface LineLog {
  /** Adds one line, whatever the text contains, and returns its number once it is on the disk. */
  append(text: string): Promise<number>;
  /** The latest lines, oldest first. */
  tail(count: number): Promise<string[]>;
}

interface Files {
  log: string;
  count: string;
}

/**
 * A data file that grows by a line at a time, with a second file that numbers the lines. The two stay in step
 * through any crash, and neither call takes longer as the file grows.
 *
 * @example
 * const book = lineLog("visitors.dat", { counter: "visitors.num" });
 * const number = await book.append("Ada Lovelace was here");
 */
export function lineLog(name: string, { counter = `${name}.num` }: { counter?: string } = {}): LineLog {
  const files = (): Files => ({ log: storedPath(name), count: storedPath(counter) });
  return {
    append: async (text) => append(files(), text.replace(/[^ -~\xa0-\u2027\u202a-\uffff]+/g, " ").trim()),
    tail: async (count) => tail(files(), count),
  };
}

/** Two files cannot be replaced in one step. So the step that counts is a journal, which the next holder can finish. */
function append(files: Files, line: string): Promise<number> {
  return takeTurn(files.log, (journalDraft, newDraft) => {
    finishJournals(files, newDraft);
    const entry = LogFile.open(files.log, (file) => ({
      offset: file.size,
      bytes: file.encodeLine(line),
      number: (readCount(files) ?? file.countLines()) + 1,
    }));
    const countDraft = newDraft().write(`${entry.number}\n`);
    const journal = uniqueCompanion(files.log, "journal");
    journalDraft.write(encodeEntry(entry)).commit(journal);

    try {
      syncFolder(dirname(journal));
      writeEntry(files.log, entry);
    } catch (error) {
      withdraw(files, journal, entry, countDraft);
      throw error;
    }
    try {
      commitCount(files, journal, countDraft);
    } catch (error) {
      // The line stands. Whoever took over the lock brings the count up to it.
      if (!(error instanceof TurnLost)) throw error;
    }
    return entry.number;
  });
}

/** Takes back a line that did not fit on the disk. */
function withdraw({ log }: Files, journal: string, { offset }: Entry, proofOfTurn: Draft): void {
  if (proofOfTurn.isRevoked) return;
  if (sizeOf(log) > offset) truncateSync(log, offset);
  remove(journal);
}

function finishJournals(files: Files, newDraft: NewDraft): void {
  for (const journal of companions(files.log, "journal")) {
    const entry = readEntry(journal);
    if (!entry) continue;
    const countDraft = newDraft().write(`${Math.max(readCount(files) ?? 0, entry.number)}\n`);
    if (stillFits(files.log, entry)) writeEntry(files.log, entry);
    commitCount(files, journal, countDraft);
  }
}

function commitCount({ count }: Files, journal: string, countDraft: Draft): void {
  countDraft.commit(count);
  syncFolder(dirname(count));
  remove(journal);
}

function tail(files: Files, count: number): string[] | Promise<string[]> {
  try {
    // With no journal and no growth since we looked, nobody was in the middle of a line.
    const lines = LogFile.open(files.log, (file) => {
      const isSettled = companions(files.log, "journal").length === 0 && sizeOf(files.log) === file.size;
      return isSettled ? file.tail(count) : undefined;
    });
    if (lines) return lines;
  } catch (error) {
    throw storageError(error, files.log);
  }
  return takeTurn(files.log, (_draft, newDraft) => {
    finishJournals(files, newDraft);
    return LogFile.open(files.log, (file) => file.tail(count));
  });
}

function readCount({ count }: Files): number | undefined {
  return parseCount(readText(count), count);
}

function sizeOf(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.size ?? 0;
}
