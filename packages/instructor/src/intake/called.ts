import { shorten } from "@cgi-lab/cli/internal/base/text.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import type { Identity } from "./hand-in.ts";
import { joinedForms, nameKey, squashed } from "./names.ts";

/** By the name in the reports, or else by an id, a login or the name in any spelling. */
export function thoseCalled<Student extends Identity>(
  wanted: string,
  students: readonly Student[],
): Student[] {
  const exactly = wanted.normalize();
  const named = students.filter(({ student }) => student === exactly);
  if (named.length > 0 || squashed(wanted) === "") return named;
  const [key, word, forms] = [nameKey(wanted), squashed(wanted), joinedForms(wanted)];
  const isSpelling = (name: string): boolean =>
    nameKey(name) === key || joinedForms(name).includes(word) || forms.includes(squashed(name));
  return students.filter(
    ({ student, id, aliases }) => id?.value === wanted || [student, ...aliases].some(isSpelling),
  );
}

/** The one whom `--only` or a decision means. */
export function theOneCalled<Student extends Identity>(wanted: string, all: readonly Student[]): Student {
  const found = thoseCalled(wanted, all);
  if (found[0] && found.length === 1) return found[0];
  const names = (found.length > 0 ? found : all)
    .map(({ student }) => student)
    .sort()
    .join(", ");
  throw new UserError(
    `${found.length > 0 ? "More than one" : "No"} student is called "${wanted}". Choose from: ${shorten(names, 1000)}.`,
  );
}
