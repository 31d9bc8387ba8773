import { lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { plainFolder, type Folder } from "./sandbox.ts";
import { asPage } from "./host/launch.ts";
import type { Outcome } from "./host/run-script.ts";
import type { Snapshot } from "./host/snapshot.ts";
import { argumentsOf, cgiVariables, type ScriptRequest } from "./host/variables.ts";

const MAX_OUTPUT_BYTES = 2 * 1024 * 1024;

/** A throwaway account, with a copy of some files in its `public_html/cgi-bin`. */
export class WorkingCopy {
  readonly home: string;
  readonly dataFolder: string;
  /** Where the files are. */
  readonly root: string;
  /** The same, as a URL's path that ends in `/`. */
  readonly rootName: string;
  readonly script: string;
  readonly scriptName: string;
  readonly #files: Snapshot;
  readonly #main: string;
  readonly #folder: Folder;

  constructor(files: Snapshot, script: string, folder = plainFolder()) {
    this.#files = files;
    this.#main = script;
    this.#folder = folder;
    this.home = folder.path;
    this.dataFolder = join(this.home, "cgi-data");
    // Files that bring a cgi-bin of their own are a whole site.
    this.rootName = script.startsWith("cgi-bin/") ? "/" : "/cgi-bin/";
    this.root = join(this.home, "public_html", this.rootName);
    this.script = join(this.root, script);
    this.scriptName = this.rootName + script;
    mkdirSync(this.root, { recursive: true });
    mkdirSync(this.dataFolder);
    writeFiles(files, this.root);
  }

  /** Runs the script, or another of the files. */
  run(
    request: ScriptRequest,
    seconds: number,
    more: Record<string, string> = {},
    { script = this.#main, pathInfo = "" } = {},
  ): Promise<Outcome> {
    const file = join(this.root, script);
    const { dataFolder, home, rootName } = this;
    const documentRoot = join(home, "public_html");
    const place = { file, scriptName: rootName + script, pathInfo, dataFolder, documentRoot };
    const bytes = this.#files.get(script);
    const start = (bytes && asPage(script, bytes, dataFolder)) ?? {
      path: file,
      args: argumentsOf(request.target),
      variables: {},
    };
    return this.#folder.run({
      ...start,
      folder: dirname(file),
      variables: { ...cgiVariables(request, place), ...start.variables, ...more },
      input: request.body,
      seconds,
      maxBytes: MAX_OUTPUT_BYTES,
    });
  }

  /** Those of the copied files that a script has written to. */
  changedFiles(): string[] {
    const differs = (path: string, bytes: Buffer): boolean => {
      try {
        const stats = lstatSync(path);
        return stats.isFile() && (stats.size !== bytes.length || !readFileSync(path).equals(bytes));
      } catch {
        return false;
      }
    };
    return [...this.#files].flatMap(([file, bytes]) =>
      bytes && differs(join(this.root, file), bytes) ? file : [],
    );
  }

  remove(): void {
    this.#folder.remove();
  }
}

export function writeFiles(files: Snapshot, folder: string): void {
  for (const [path, bytes] of files) {
    if (!bytes || path.includes("/"))
      mkdirSync(join(folder, bytes ? dirname(path) : path), { recursive: true });
    if (bytes) writeFileSync(join(folder, path), bytes, { mode: 0o755 });
  }
}
