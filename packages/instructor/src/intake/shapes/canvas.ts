import { posix } from "node:path";
import { Parser } from "htmlparser2";
import { groupBy, type NonEmpty } from "@cgi-lab/cli/internal/base/lists.ts";
import { peek, type HandedFile, type HandIn, type Item } from "../hand-in.ts";
import { isProgramName } from "@cgi-lab/cli/internal/run/work/project.ts";
import { TYPED_TEXT, type Shape } from "./shape.ts";

const NAMED = /^(?<name>[\p{L}\p{M}\p{N}_-]*?)_(?<late>LATE_|late_)?(?<id>\d+)_(?<rest>.+)$/u;
const ANONYMOUS = /^(?<late>LATE_)?anon_(?<id>[A-Za-z\d]+)_(?<rest>.+)$/;
const UPLOAD = /^(?<attachment>\d+)_(?<path>.+)$/;
/** What Canvas counts with after `-7`. */
const UUID = /-[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/;
/** The `-1` of `sum-1.ts`, `work-1.tar.gz` or `Makefile-1`. */
const REPEAT_MARK = new RegExp(String.raw`(${UUID.source}|-\d{1,2})(?=(\.[a-z]\w*)*$)`, "i");

interface Part {
  student: string;
  id: string;
  system: string;
  late: boolean;
  /** Rises with each upload. A text or link entry has none. */
  attachment?: number;
  file: HandedFile;
}

/** `lastfirst[_LATE]_USERID_ATTACHMENTID_NAME`, all in one folder. */
export const canvas: Shape = {
  system: "Canvas",
  owns: (item) => partsOf(item).length > 0,
  async handIns(items) {
    const handIns: HandIn[] = [];
    for (const parts of groupBy(items.flatMap(partsOf), ({ id }) => id).values())
      handIns.push(await handInOf(parts));
    return handIns;
  },
};

function partsOf({ name: fullName, file }: Item): Part[] {
  const { name, late, id, rest = "" } = (ANONYMOUS.exec(fullName) ?? NAMED.exec(fullName))?.groups ?? {};
  const upload = UPLOAD.exec(rest)?.groups;
  if (!file || id === undefined || !(upload ?? /^(text|link)\.html$/.test(rest))) return [];
  // An anonymous id is not the one of the gradebook.
  const [student, system] = name === undefined ? [`anon_${id}`, "anonymous Canvas"] : [name || id, "Canvas"];
  const attachment = upload && Number(upload.attachment);
  return [
    {
      student,
      id,
      system,
      late: late !== undefined,
      attachment,
      file: { ...file, path: upload?.path ?? rest },
    },
  ];
}

async function handInOf(parts: NonEmpty<Part>): Promise<HandIn> {
  const [{ student, id, system, file }] = parts;
  const who = {
    student,
    id: { system, value: id },
    aliases: [student],
    late: parts.some(({ late }) => late),
  };
  const uploads = parts
    .filter(({ attachment }) => attachment !== undefined)
    .sort((a, b) => (a.attachment ?? 0) - (b.attachment ?? 0));
  // Canvas shows feedback under this file's name, and text can be read under a program's.
  const answered = uploads.findLast((part) => isProgramName(part.file.path)) ?? uploads.at(-1);
  if (answered) {
    const upload = { id: answered.attachment ?? 0, name: answered.file.path };
    return { ...who, upload, ...(await withOwnNames(uploads.map((part) => part.file))) };
  }

  // A link may lead anywhere, so it is a person who decides to post test entries to it.
  const notMarked =
    file.path === "link.html"
      ? `A link was handed in: ${linkIn(await peek(file))}. If it is the script's, grade it from a CSV of URLs.`
      : TYPED_TEXT;
  return { ...who, files: [], notes: [], notMarked };
}

function linkIn(page: string): string {
  let link = "";
  new Parser({ onopentag: (tag, { href = "" }) => void (link ||= tag === "a" ? href : "") }).end(page);
  return link;
}

/**
 * Canvas calls a second upload of `sum.ts` `sum-1.ts`. That is undone, unless the student meant the number:
 * another file mentions it, or it is one of a series such as `page-1.html` and `page-2.html`.
 */
async function withOwnNames(oldestFirst: HandedFile[]): Promise<Pick<HandIn, "files" | "notes">> {
  if (!oldestFirst.some(({ path }) => REPEAT_MARK.test(path))) return { files: oldestFirst, notes: [] };
  const texts = await Promise.all(oldestFirst.map(peek));
  const ownName = (file: HandedFile): string => {
    const stem = posix.parse(file.path).name;
    const isMentioned = texts.some((text, n) => oldestFirst[n] !== file && text.includes(stem));
    return isMentioned ? file.path : file.path.replace(REPEAT_MARK, "");
  };

  const files: HandedFile[] = [];
  const notes: string[] = [];
  for (const [path, versions] of groupBy(oldestFirst, ownName)) {
    const newest = versions.at(-1) ?? versions[0];
    if (versions.length > 1 && !versions.some((file) => file.path === path || UUID.test(file.path))) {
      files.push(...versions);
    } else {
      files.push({ ...newest, path });
      if (versions.length > 1) notes.push(`Took ${newest.path}, the latest upload of ${path}.`);
      else if (newest.path !== path) notes.push(`Took ${newest.path} as ${path}.`);
    }
  }
  return { files, notes };
}
