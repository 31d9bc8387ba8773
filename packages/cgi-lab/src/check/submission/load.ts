import { readFileSync, statSync } from "node:fs";
import { basename, dirname } from "node:path";
import { languageByName } from "../../run/host/languages.ts";
import { takeSnapshot, type Snapshot } from "../../run/host/snapshot.ts";
import type { Room } from "../../run/sandbox.ts";
import { UserError } from "../../base/user-error.ts";
import { findScript, FOREIGN_SOURCE, unknownLanguage, whyNoScript } from "./find-script.ts";
import { connectedTo, isPage, mentions, partOf, partsOf, type Part } from "./parts.ts";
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
  const folder = stats.isDirectory() ? path : dirname(path);
  const files = takeSnapshot(folder);
  const named = stats.isDirectory() || isPage(path) ? undefined : namedPart(path, files);
  const others = partsOf(files).filter((part) => part.path !== named?.path);
  const main = named ?? findScript(others, assignment.name, assignment.fields);
  if (!main) throw whyNoScript(files);

  // A program that is built here replaces what was built elsewhere.
  const isStale = (part: Part): boolean =>
    part.kind === "binary" && others.some(({ kind }) => kind === "source");
  const parts = others.filter((part) => part !== main && !isStale(part));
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
  return submission;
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
