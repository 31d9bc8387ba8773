import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "./user-error.ts";

/** What an app says of itself in its package.json. */
export interface Manifest {
  description?: string;
  /** From the field `cgi-lab`: each file's content before the first visit, by its name. */
  dataFiles: Record<string, string>;
  /** From the same field, in a handout: the fingerprints of the files that came from the app's `starter/`. */
  starterPrints?: string[];
}

/** An app needs no package.json. A UserError says what is wrong with one that it has. */
export function readManifest(folder: string): Manifest {
  const path = join(folder, "package.json");
  if (!existsSync(path)) return { dataFiles: {} };
  const { description, "cgi-lab": settings = {} } = readJsonObject(path);
  const dataFiles = isObject(settings) && (settings.dataFiles ?? {});
  if (!isFileTable(dataFiles)) {
    throw new UserError(
      `${path} must declare its data files by name, each with its first content: "cgi-lab": { "dataFiles": { "count.dat": "0\\n" } }`,
    );
  }
  const prints = isObject(settings) && settings.starterPrints;
  return {
    description: typeof description === "string" ? description : undefined,
    dataFiles,
    ...(Array.isArray(prints) && { starterPrints: prints.map(String) }),
  };
}

export function readManifestOrNothing(folder: string): Manifest {
  try {
    return readManifest(folder);
  } catch (error) {
    if (error instanceof UserError) return { dataFiles: {} };
    throw error;
  }
}

export function readJsonObject(path: string): Record<string, unknown> {
  let value: unknown;
  try {
    // trim() also drops the byte order mark that Notepad writes.
    value = JSON.parse(readFileSync(path, "utf8").trim());
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new UserError(`${path} is not valid JSON: ${error.message}`);
  }
  if (!isObject(value)) throw new UserError(`${path} must hold a JSON object.`);
  return value;
}

export function asJson(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isFileTable(value: unknown): value is Record<string, string> {
  const isFileName = (name: string): boolean => !/[/\\]|^\.*$/.test(name);
  return (
    isObject(value) &&
    Object.entries(value).every(([name, content]) => isFileName(name) && typeof content === "string")
  );
}
