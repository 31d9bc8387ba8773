import { existsSync, realpathSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { isInside, readStart } from "../../base/files.ts";
import { isBinaryProgram } from "../../run/host/interpreter.ts";
import { hasModes, isAlias, withSlashes } from "../../base/platform.ts";
import { readAddress, type Address, type Refused } from "../../run/host/address.ts";
import { isData, isInDataFolder, isScript, PART_OF_A_PAGE } from "../site/private.ts";

export type ScriptRoute = Address & { kind: "script"; file: string };
export type Refusal = Refused & { kind: "refusal" };
export type Route = ScriptRoute | Refusal | { kind: "file"; file: string } | { kind: "folder" };

/** Decides what a URL's path means, as Apache does, but never shows a script's source or its data. */
export function route(site: string, dataFolder: string, target: string): Route {
  const hasAlias = (path: string): boolean => path.split("/").some(isAlias);
  const address = readAddress(target, (path) => hasAlias(path) || !isFolder(join(site, path)));
  if ("status" in address) return { kind: "refusal", ...address };
  const { scriptName, pathInfo } = address;
  const [path, file] = [scriptName + pathInfo, join(site, scriptName)];
  if (hasAlias(scriptName)) return notFound(path);
  const script: ScriptRoute = { kind: "script", file, scriptName, pathInfo };

  // An app that has never compiled has no file yet, but its error should still show.
  if (!existsSync(file)) return /^\/cgi-bin\/[^/]+$/.test(scriptName) ? script : notFound(path);
  if (scriptName.includes("/.")) return refusal(403, "Hidden files are not served.");

  const kind = classify(realPath(site), dataFolder, realPath(file));
  if (kind === "script") return script;
  if (kind === "file") return pathInfo === "" ? { kind, file } : notFound(path);
  if (kind === "folder")
    return pathInfo === "/" ? route(site, dataFolder, target.replace(/\?.*|$/s, "/index.html")) : { kind };
  return kind;
}

/** Judged by the file's own name, in lower case, so that no link and no other spelling gets round a guard. */
function classify(site: string, dataFolder: string, real: string): "script" | "file" | "folder" | Refusal {
  if (!isInside(site, real)) return refusal(403, "That is a link out of public_html.");
  const name = withSlashes(relative(site, real)).toLowerCase();
  const parts = name.split("/");
  if (parts.some((part) => part.startsWith("."))) return refusal(403, "Hidden files are not served.");
  const stats = statSync(real);
  const inDataFolder =
    isInDataFolder(name) || (existsSync(dataFolder) && isInside(realPath(dataFolder), real));
  if (inDataFolder || (stats.isFile() && isData(name))) return refusal(403, "Data files are not served.");

  if (stats.isDirectory()) {
    const isListing = parts.includes("cgi-bin") && !existsSync(join(real, "index.html"));
    return isListing ? refusal(403, "cgi-bin is not listed. Ask for a script in it by name.") : "folder";
  }
  if (!stats.isFile()) return notFound(`/${name}`);
  if (name.endsWith(".cgi")) return "script";
  const start = readStart(real);
  const isSource = isScript(name, start);
  if (!parts.includes("cgi-bin")) {
    return isSource
      ? refusal(403, "That is a script, and its source is not served. To run it, move it into cgi-bin.")
      : "file";
  }
  if (PART_OF_A_PAGE.test(name) && !isSource) return "file";
  if (isSource || isBinaryProgram(start) || (hasModes && stats.mode & 0o100)) return "script";
  return refusal(
    403,
    "Beside scripts, only pages and their styles, pictures and scripts are served. This may be data.",
  );
}

/** The system's own answer, which also gives the real case and the long form of a short name. */
function realPath(path: string): string {
  return realpathSync.native(path);
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

export function notFound(path: string): Refusal {
  return refusal(404, `There is no ${path} in public_html.`);
}

function refusal(status: number, reason: string): Refusal {
  return { kind: "refusal", status, reason };
}
