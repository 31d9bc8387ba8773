// The lessons and the manual lie below /_lab/ as they lie in the project, so their relative links need no change.
import { realpathSync, statSync } from "node:fs";
import { extname, join, posix } from "node:path";
import { unescape } from "node:querystring";
import { isInside, unlessRefused } from "../base/files.ts";
import { findAppsAndAssignments, labRoot } from "../base/lab.ts";
import { isAlias } from "../base/platform.ts";
import { PICTURE_TYPES } from "../publish/site/lesson-page.ts";
import type { Locate } from "../publish/site/markdown.ts";

/** By name, so that neither hidden checks nor data can be read. Pictures may be read wherever these may. */
const OF_AN_APP = /^(README\.md|checks\.ts|src\/.*\.ts|[^/]+\.(txt|csv))$/;
const OF_THE_TOOLS = /^((README|CONTRIBUTING)\.md|docs\/.*\.md|packages\/[^/]+\/(README\.md|src\/.*\.ts))$/;

/** The file that is shown at a path such as `docs/guide.md` or `apps/addup/bytes.svg`. */
export function shelfFile(path: string): string | undefined {
  if (path.split("/").some((name) => name.startsWith(".") || isAlias(name))) return undefined;
  const [, name, inApp = ""] = /^apps\/([^/]+)\/(.*)/s.exec(path) ?? [];
  const isPicture = PICTURE_TYPES.has(extname(path).toLowerCase());
  const app = findAppsAndAssignments().find((each) => each.name === name);
  if (app) return OF_AN_APP.test(inApp) || isPicture ? fileIn(app.folder, inApp) : undefined;
  return OF_THE_TOOLS.test(path) || (isPicture && path.startsWith("docs/"))
    ? fileIn(labRoot, path)
    : undefined;
}

/** For the links of the page at this path. */
export function onShelf(page: string): Locate {
  return (url) => {
    if (url.startsWith("/")) return url;
    const [, path = "", rest = ""] = /^([^?#]*)(.*)/s.exec(url) ?? [];
    const target = posix.join(posix.dirname(page), path);
    if (target.startsWith("public_html/")) return target.replace("public_html", "") + rest;
    const lesson = /^apps\/[^/]+(?=(\/|\/README\.md)?$)/.exec(target)?.[0];
    if (lesson) return shelfFile(unescape(`${lesson}/README.md`)) && `/_lab/${lesson}/${rest}`;
    const folder = /^docs(\/reference)?(?=\/?$)/.exec(target)?.[0];
    if (folder) return `/_lab/${folder}/`;
    return shelfFile(unescape(target)) && `/_lab/${target}${rest}`;
  };
}

function fileIn(folder: string, path: string): string | undefined {
  return unlessRefused(() => {
    const real = realpathSync(join(folder, path));
    return isInside(realpathSync(folder), real) && statSync(real).isFile() ? real : undefined;
  });
}
