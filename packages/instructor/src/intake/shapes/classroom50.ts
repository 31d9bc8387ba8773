import { groupBy } from "@cgi-lab/cli/internal/base/lists.ts";
import { parseSheet, textOf } from "../../sheet/sheet.ts";
import type { HandedFile, HandIn, Item } from "../hand-in.ts";
import type { Shape } from "./shape.ts";

const SCORES = "scores.csv";

type Row = Partial<Record<string, string>>;

/** `CLASS-SLUG-LOGIN/`, each a clone, and a `scores.csv` that knows the logins. The outer folder may have any name. */
export const classroom50: Shape = {
  system: "Classroom 50",
  keepsModes: true,
  owns: (item, _, all) => (isClone(item) && all.some(isScores)) || (isScores(item) && all.some(isClone)),
  async handIns(items) {
    const rows = await newestRows(items.find(isScores)?.file);
    const clones = items.filter(isClone).map((item) => ({ item, owner: ownerOf(item, rows) }));
    const owners = new Set(clones.map(({ owner }) => owner));
    const teammates = rows.filter((row) => !owners.has(row) && row.review_url);

    return clones.flatMap(({ item: { name, contents }, owner }): HandIn[] => {
      const files = contents.filter(({ path }) => !/^results?\.json$/.test(path));
      if (!owner) return [{ student: name, aliases: [name], files, notes: [] }];
      // A group has one repository, and each member has a row for its submissions.
      const members = [owner, ...teammates.filter((row) => row.review_url === owner.review_url)];
      return members.map((row) => ({ ...studentOf(row), team: name, files, notes: [] }));
    });
  },
};

function isScores({ name, file }: Item): boolean {
  return file !== undefined && name === SCORES;
}

function isClone({ name, file }: Item): boolean {
  return !file && /^\S+-\S+-\S+$/.test(name);
}

/** One for each student, the longest login first. The file has a student's newest submission first. */
async function newestRows(file: HandedFile | undefined): Promise<Row[]> {
  const [headings = [], ...body] = file ? parseSheet(await file.read(), SCORES).rows : [];
  const rows = body.map((cells): Row =>
    Object.fromEntries(headings.map((heading, n) => [textOf(heading), textOf(cells[n])])),
  );
  return [...groupBy(rows, ({ username = "" }) => username)]
    .sort(([one], [other]) => other.length - one.length)
    .map(([, [newest]]) => newest);
}

function ownerOf({ name }: Item, rows: readonly Row[]): Row | undefined {
  return rows.find(({ username }) => username && name.toLowerCase().endsWith(`-${username.toLowerCase()}`));
}

function studentOf({
  username = "",
  first_name,
  last_name,
  email = "",
  late,
  datetime = "",
}: Row): Omit<HandIn, "files" | "notes"> {
  const name = [first_name, last_name].join(" ").trim();
  return {
    student: name || username,
    id: { system: "GitHub", value: username },
    aliases: [email, username, name].filter(Boolean),
    late: late?.toLowerCase() === "true",
    handedInAt: Number.isNaN(Date.parse(datetime)) ? undefined : datetime,
  };
}
