import { groupBy } from "@cgi-lab/cli/internal/base/lists.ts";
import type { Identity } from "./hand-in.ts";

/** Two students of one name are told apart by their ids, or else by a count. */
export function withDistinctNames<Student extends Identity>(students: readonly Student[]): Student[] {
  const byId = renameRepeats(students, ({ id }) => id?.value);
  return renameRepeats(byId, (_, n) => String(n + 1));
}

function renameRepeats<Student extends Identity>(
  students: readonly Student[],
  tagOf: (student: Student, index: number) => string | undefined,
): Student[] {
  return [...groupBy(students, ({ student }) => student).values()].flatMap((namesakes) =>
    namesakes.map((each, index) => {
      const tag = namesakes.length > 1 ? tagOf(each, index) : undefined;
      return tag === undefined ? each : { ...each, student: `${each.student} (${tag})` };
    }),
  );
}

/** The words of a name, without case, accents or punctuation. */
export function wordsOf(name: string): string[] {
  const bare = name.normalize("NFKD").replace(/[\p{M}'’]/gu, "");
  return bare.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** The same for `Lovelace, Ada` and `ada-lovelace`. */
export function nameKey(name: string): string {
  return wordsOf(name).sort().join(" ");
}

/** The same for `Add Up` and `add-up`. */
export function squashed(text: string): string {
  return wordsOf(text).join("");
}

/** `lovelaceada` and `adalovelace`, for `Lovelace, Ada` or `Ada Lovelace`. */
export function joinedForms(name: string): string[] {
  const words = wordsOf(name);
  return words.map((_, n) => [...words.slice(n), ...words.slice(0, n)].join(""));
}
