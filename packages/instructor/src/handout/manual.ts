import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles } from "@cgi-lab/cli/internal/base/files.ts";
import { labRoot } from "@cgi-lab/cli/internal/base/lab.ts";
import { studentsPartOf, type Files } from "@cgi-lab/cli/internal/cli/new/starter-files.ts";
import { linkedFiles } from "./markdown.ts";

/** By name, so that a page which an instructor adds to docs/ cannot slip in. */
export const STUDENT_PAGES = [
  "README",
  "workbench",
  "guide",
  "examples",
  "api",
  "storage",
  "sessions",
  "from-perl",
  "deploying",
].map((name) => `docs/${name}.md`);

/** The students' part of the manual: its pages, their pictures, and the reference. */
export function manualFiles(): Files {
  const isThere = (path: string): boolean => existsSync(join(labRoot, path));
  const read = (path: string): [string, string | Buffer] => [
    path,
    path.endsWith(".md") ? studentsPartOf(join(labRoot, path)) : readFileSync(join(labRoot, path)),
  ];
  const reference = isThere("docs/reference") ? listFiles(join(labRoot, "docs/reference")) : [];
  const pages = STUDENT_PAGES.filter(isThere).map(read);
  const pictures = pages
    .flatMap(([path, page]) => linkedFiles(path, page.toString()))
    .filter((path) => /^docs\/.*\.(png|svg)$/.test(path) && isThere(path));
  return new Map([
    ...pages,
    ...[...pictures, ...reference.map((file) => `docs/reference/${file}`)].map(read),
  ]);
}
