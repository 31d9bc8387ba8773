import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Metafile } from "esbuild";
import { isInside } from "../../base/files.ts";
import { withSlashes } from "../../base/platform.ts";
import { labRoot } from "../../base/lab.ts";
import { readJsonObject } from "../../base/manifest.ts";

const NOTICE_FILE = /^(licen[cs]e|copying|notice)([.-].*)?$/i;

/** The folder of the library that a file belongs to. Undefined for a file of the program's own. */
export function libraryOf(path: string): string | undefined {
  // An installed cgi-lab lies in a node_modules itself, which makes no libraries of its apps.
  const start = isInside(labRoot, path) ? labRoot : "";
  const rest = withSlashes(path.slice(start.length));
  const [folder] =
    /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(rest) ?? /^\/packages\/[^/]+/.exec(start && rest) ?? [];
  return folder && join(start, folder);
}

/** A comment with the licence of each library that has code in a bundle. Nearly all ask to go with every copy. */
export function licenceNotices({ outputs }: Metafile, base: string): string {
  const files = Object.values(outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0);
  const libraries = new Set(files.flatMap(([file]) => libraryOf(resolve(base, file)) ?? []));

  const namesByNotice = new Map<string, string[]>();
  for (const folder of libraries) {
    const { name, notice } = describe(folder);
    namesByNotice.set(notice, [...(namesByNotice.get(notice) ?? []), name]);
  }
  const sections = Array.from(
    namesByNotice,
    ([notice, names]) => `This file contains ${names.join(" and ")}:\n\n${notice}`,
  );
  return sections.map((section) => `\n${asComment(section)}\n`).join("");
}

function describe(folder: string): { name: string; notice: string } {
  const manifest = join(folder, "package.json");
  const { name = folder, version, license, author } = existsSync(manifest) ? readJsonObject(manifest) : {};
  // The project's own packages share its licence.
  const texts = noticesIn(dirname(folder) === join(labRoot, "packages") ? labRoot : folder);
  const declared = `It comes with no licence file. It declares: ${JSON.stringify({ license, author })}`;
  return { name: [name, version].filter(Boolean).join(" "), notice: texts.join("\n\n") || declared };
}

function noticesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(
      (entry) => !entry.isDirectory() && NOTICE_FILE.test(entry.name) && !/\.[cm]?[jt]s$/.test(entry.name),
    )
    .map(({ name }) => readFileSync(join(folder, name), "utf8").trim());
}

/** In ASCII, as is the code: one other character makes V8 hold the whole file at two bytes a character. */
function asComment(text: string): string {
  const plain = text.replaceAll("©", "(c)").replace(/[“”]/g, '"').replace(/[‘’]/g, "'");
  return plain
    .split(/\r\n?|\n/)
    .map((line) => `// ${line}`.trimEnd().replace(/[^\t -~]/g, escapeCharacter))
    .join("\n");
}

function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
