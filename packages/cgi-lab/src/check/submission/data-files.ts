import { posix } from "node:path";
import type { Submission } from "./submission.ts";

/** Gives the files that an app declares the content that they have before the first visit. */
export function withDeclaredDataEmptied(
  submission: Submission,
  declared: ReadonlyMap<string, string>,
): Submission {
  return withContents(submission, (file, text) => {
    const fresh = declared.get(posix.basename(file));
    return text === "" || text.trim() === fresh?.trim() ? undefined : fresh;
  });
}

/** Puts a count back to 0, and empties any other of these files. */
export function withDataEmptied(submission: Submission, data: readonly string[]): Submission {
  const emptied = (text: string): string =>
    /^\D{0,30}\d+\D{0,30}$/.test(text) ? text.replace(/\d+/, "0") : "";
  return withContents(submission, (file, text) =>
    data.includes(file) && emptied(text) !== text ? emptied(text) : undefined,
  );
}

export function withoutData(submission: Submission, data: readonly string[]): Submission {
  return {
    ...submission,
    files: new Map([...submission.files].filter(([file]) => !data.includes(file))),
    notes: [...submission.notes, ...data.map((file) => `Left out the data file ${file}.`)],
  };
}

function withContents(
  submission: Submission,
  change: (file: string, text: string) => string | undefined,
): Submission {
  const files = new Map(submission.files);
  const notes = [...submission.notes];
  for (const [file, bytes] of files) {
    const text = bytes && !submission.scripts.has(file) ? change(file, bytes.toString("latin1")) : undefined;
    if (text === undefined) continue;
    files.set(file, Buffer.from(text, "latin1"));
    notes.push(`Emptied the data file ${file}.`);
  }
  return { ...submission, files, notes };
}
