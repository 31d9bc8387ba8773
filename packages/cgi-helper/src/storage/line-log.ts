import { truncateSync } from "node:fs";
import { dirname } from "node:path";
import { whileWriting } from "../exchange/scope.ts";
import { readCount } from "./counter.ts";
import { storedPath } from "./data-folder.ts";
import { TurnLost, type Draft } from "./draft.ts";
import { explainingErrors } from "./errors.ts";
import { remove, statsOf } from "./files.ts";
import { encodeEntry, readEntry, stillFits, writeEntry, type Entry } from "./journal.ts";
import { LogFile } from "./log-file.ts";
import { syncFolder } from "./platform.ts";
import { SharedTurns } from "./shared-turn.ts";
import { companions, takeTurn, uniqueCompanion, type NewDraft } from "./turn.ts";

/** What `lineLog` gives. */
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
 * A data file that grows by a line at a time. A second file, named by `counter`, numbers the lines. The two stay in
 * step through any crash, and neither call takes longer as the file grows.
 *
 * @example
 * const book = lineLog("visitors.dat", { counter: "visitors.num" });
 * const number = await book.append("Ada Lovelace was here");
 * const latest = await book.tail(10);
 */
export function lineLog(name: string, { counter = `${name}.num` }: { counter?: string } = {}): LineLog {
  const files = (): Files => ({ log: storedPath(name), count: storedPath(counter) });
  const turns = new SharedTurns<string, number>();
  return {
    async append(text) {
      const line = text.replace(/[^ -~\xa0-\u2027\u202a-\uffff]+/g, " ").trim();
      const paths = files();
      return whileWriting(turns.join(paths.log, line, (...turn) => append(paths, ...turn)));
    },
    tail: async (count) => tail(files(), count),
  };
}

/** Two files cannot be replaced in one step. So the step that counts is a journal, which the next holder can finish. */
function append(files: Files, lines: string[], journalDraft: Draft, newDraft: NewDraft): number[] {
  finishJournals(files, newDraft);
  const entry = LogFile.open(files.log, (file) => ({
    offset: file.size,
    bytes: file.encodeLines(lines),
    number: (readCount(files.count) ?? file.countLines()) + lines.length,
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
    // The lines stand. Whoever took over the lock brings the count up to them.
    if (!(error instanceof TurnLost)) throw error;
  }
  return lines.map((_, index) => entry.number - lines.length + index + 1);
}

/** Takes back lines that did not fit on the disk. */
function withdraw({ log }: Files, journal: string, { offset }: Entry, proofOfTurn: Draft): void {
  if (proofOfTurn.isRevoked) return;
  if (sizeOf(log) > offset) truncateSync(log, offset);
  remove(journal);
}

function finishJournals(files: Files, newDraft: NewDraft): void {
  for (const journal of companions(files.log, "journal")) {
    const entry = readEntry(journal);
    if (!entry) continue;
    const countDraft = newDraft().write(`${Math.max(readCount(files.count) ?? 0, entry.number)}\n`);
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
  const lines = explainingErrors(files.log, () =>
    LogFile.open(files.log, (file) => {
      // With no journal and no growth since we looked, nobody was in the middle of a line.
      const isSettled = companions(files.log, "journal").length === 0 && sizeOf(files.log) === file.size;
      return isSettled ? file.tail(count) : undefined;
    }),
  );
  if (lines) return lines;
  return takeTurn(files.log, (_draft, newDraft) => {
    finishJournals(files, newDraft);
    return LogFile.open(files.log, (file) => file.tail(count));
  });
}

function sizeOf(path: string): number {
  return statsOf(path)?.size ?? 0;
}
