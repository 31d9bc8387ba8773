import { zip } from "@cgi-lab/cli/internal/base/zip.ts";
import type { Marked, MarkedClass } from "../marks/graded.ts";
import { feedbackPage, feedbackText, fileStem } from "./feedback.ts";

type Entry = [path: string, content: string | Buffer];

/** The feedback in the shape that Moodle or Canvas takes back. Undefined if the work came from neither. */
export async function feedbackZip(
  marked: MarkedClass,
): Promise<{ bytes: Buffer; leftOut: string[] } | undefined> {
  const entries: Entry[] = [];
  const leftOut: string[] = [];
  for (const each of marked.students) {
    const entry = await entryOf(each, marked);
    if (entry) entries.push(entry);
    else leftOut.push(each.student);
  }
  return entries.length > 0 ? { bytes: await zipOf(entries), leftOut } : undefined;
}

async function entryOf(student: Marked, marked: MarkedClass): Promise<Entry | undefined> {
  const { id, upload, aliases } = student;
  // Both systems cut a name at its underscores.
  const name = fileStem(aliases[0] ?? "").replaceAll("_", " ");
  if (id?.system === "Moodle")
    return [`${name}_${id.value}_assignsubmission_file/feedback.html`, feedbackPage(student, marked)];
  if (id?.system !== "Canvas" || !upload) return undefined;

  // Canvas gives the file the name of the student's upload, so it must open under that name.
  const start = `${name.replace(/^\d*$/, "student")}_${id.value}_${upload.id}_feedback`;
  if (!/\.zip$/i.test(upload.name)) return [`${start}.txt`, feedbackText(student, marked)];
  return [`${start}.zip`, await zipOf([["feedback.html", feedbackPage(student, marked)]])];
}

function zipOf(entries: readonly Entry[]): Promise<Buffer> {
  return zip(entries.map(([path, content]) => ({ path, bytes: Buffer.from(content), mode: 0o644 })));
}
