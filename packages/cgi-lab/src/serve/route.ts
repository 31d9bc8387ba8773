import { existsSync, realpathSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { isInside, readStart } from "../files.ts";

export interface ScriptRoute {
  kind: "script";
  file: string;
  scriptName: string;
  pathInfo: string;
}

export type Route =
  | ScriptRoute
  | { kind: "file"; path: string }
  | { kind: "folder"; path: string }
  | { kind: "refusal"; status: number; reason: string };

const SOURCE = /\.(f?cgi|pl|pm|tcl|py|rb|sh|php|ts)(\.\w+|~)?$/i;
const DATA = /(^|\/)(cgi-data(\/|$)|chatfile)|\.(dat|num|draft|journal|log)(\.\w+|~)?$/i;

/** Decides what a URL's path means. Whatever lies in `cgi-bin`, or ends in `.cgi`, is run and never shown. */
export function route(site: string, dataFolder: string, target: string): Route {
  let path: string;
  try {
    path = decodeURIComponent(target.replace(/\?.*/s, ""));
  } catch {
    return refusal(400, "The path has a % that starts no UTF-8 character.");
  }
  const segments = path.split("/").filter(Boolean);
  if (!path.startsWith("/") || path.includes("\0") || segments.includes(".."))
    return refusal(400, "That is not a path in this site.");

  // The first segment that is not a folder is the file; what follows is PATH_INFO.
  let depth = 0;
  const pathAt = (): string => join(site, ...segments.slice(0, depth));
  while (depth < segments.length && existsSync(pathAt()) && statSync(pathAt()).isDirectory()) depth++;
  const file = pathAt();
  const urlPath = `/${segments.slice(0, depth).join("/")}`;
  const rest =
    segments
      .slice(depth)
      .map((segment) => `/${segment}`)
      .join("") + (path.endsWith("/") ? "/" : "");
  const script: ScriptRoute = { kind: "script", file, scriptName: urlPath, pathInfo: rest };

  // An app that has never compiled has no file yet, but its error should still show.
  if (!existsSync(file)) return /^\/cgi-bin\/[^/]+$/.test(urlPath) ? script : notFound(path);

  const real = realpathSync(file);
  const inSite = relative(realpathSync(site), real);
  if (!isInside(realpathSync(site), real)) return refusal(403, "That is a link out of public_html.");
  if (/(^|\/)\./.test(inSite) || urlPath.includes("/.")) return refusal(403, "Hidden files are not served.");
  if (DATA.test(inSite) || (existsSync(dataFolder) && isInside(realpathSync(dataFolder), real))) {
    return refusal(403, "Data files are not served.");
  }
  const stats = statSync(real);
  const inCgiBin = /(^|\/)cgi-bin(\/|$)/i.test(inSite);
  if (stats.isDirectory()) {
    if (inCgiBin) return refusal(403, "cgi-bin is not listed. Ask for a script in it by name.");
    return path.endsWith("/")
      ? route(site, dataFolder, `${target.replace(/\?.*/s, "")}index.html`)
      : { kind: "folder", path: urlPath };
  }
  if (!stats.isFile()) return notFound(path);
  if (inCgiBin || inSite.endsWith(".cgi")) return script;
  if (SOURCE.test(inSite) || /^\ufeff?#!/.test(readStart(real).toString())) {
    return refusal(403, "That is a script, and its source is not served. To run it, move it into cgi-bin.");
  }
  return rest === "" ? { kind: "file", path: urlPath } : notFound(path);
}

export function notFound(path: string): Route & { kind: "refusal" } {
  return { kind: "refusal", status: 404, reason: `There is no ${path} in public_html.` };
}

function refusal(status: number, reason: string): Route {
  return { kind: "refusal", status, reason };
}
