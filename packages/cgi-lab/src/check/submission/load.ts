import { readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { languageByName } from "../../run/host/languages.ts";
import { takeSnapshot, type Snapshot } from "../../run/host/snapshot.ts";
import type { Room } from "../../run/sandbox.ts";
import { UserError } from "../../base/user-error.ts";
import { cluesFor, workAmong } from "../../run/work/app-work.ts";
import { findProgram, isStale } from "../../run/work/find-program.ts";
import { connectedTo, isPage, mentions, partOf, partsOf, type Part } from "../../run/work/parts.ts";
import { isStarter } from "../../run/work/starters.ts";
import { NotMarked } from "../site.ts";
import { FOREIGN_SOURCE, unknownLanguage, whyNoScript } from "./no-program.ts";
import { Preparation } from "./preparation.ts";
import type { Submission } from "./submission.ts";

/** `path` is a file or a folder. A UserError says why it earns nothing, and NotMarked why it cannot be marked. */
export async function loadSubmission(
  path: string,
  assignment: { name: string; fields: readonly string[] },
  room: Room,
): Promise<Submission> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UserError(`Missing: there is no ${path}.`);
  const given = stats.isDirectory() ? path : dirname(path);
  const isNamed = !stats.isDirectory() && !isPage(path);
  const clues = { ...cluesFor(assignment.name), ...assignment };
  const work = isNamed ? undefined : workAmong(takeSnapshot(given), clues);
  if (work?.problem !== undefined) throw new NotMarked(work.problem);
  const [folder, files] = [join(given, work?.folder ?? ""), work?.files ?? takeSnapshot(given)];

  const named = isNamed ? namedPart(path, files) : undefined;
  const others = partsOf(files).filter((part) => part.path !== named?.path);
  const found = named ? { main: named, tied: [], doubts: [] } : findProgram(others, clues);
  if (!found) throw whyNoScript(files);
  const { main, tied, doubts } = found;
  if (tied.length > 0) {
    const paths = [main, ...tied].map((part) => part.path).join(" or ");
    throw new NotMarked(
      `Ambiguous: it could be ${paths}. Name the file that is meant, or keep only that one.`,
    );
  }

  const parts = others.filter((part) => part !== main && !isStale(part, others) && !isStarter(part));
  const site = connectedTo(main, parts);
  // A form's action may name the program as only the student's server knows it.
  const loosePages = parts.filter(
    (page) =>
      page.kind === "page" &&
      !site.includes(page) &&
      !parts.some((part) => part.kind !== "page" && mentions(page, part)),
  );

  const preparation = new Preparation(folder, files, site, room);
  const submission = await preparation.run(main, assignment.name);
  submission.otherPages.push(...loosePages.map((page) => page.path));
  submission.notes.unshift(...(work?.notes ?? []));
  return { ...submission, doubts: [...(work?.doubts ?? []), ...doubts] };
}

function namedPart(path: string, files: Snapshot): Part {
  const [name, bytes] = [basename(path), readFileSync(path)];
  files.set(name, bytes);
  const part = partOf(name, bytes);
  if (!part && FOREIGN_SOURCE.test(name)) throw unknownLanguage(name);
  const kind = name.endsWith(".ts")
    ? "typescript"
    : languageByName(name)?.compilerFlags
      ? "source"
      : "script";
  return part ?? { path: name, text: bytes.toString("latin1"), kind, startsItself: false };
}
