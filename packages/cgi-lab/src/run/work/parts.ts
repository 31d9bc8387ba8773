import { posix } from "node:path";
import { isBinaryProgram } from "../host/interpreter.ts";
import { languageByName, languageOfCommand } from "../host/languages.ts";
import { importsOf } from "./imports.ts";

/** A file that is a part of the student's site: something that could run, or a page. */
export interface Part {
  path: string;
  text: string;
  kind: "script" | "source" | "typescript" | "binary" | "page";
  /** The system could start it as it is, or as it is built. */
  startsItself: boolean;
}

export const NEVER_A_PROGRAM = /(^|\/)(hidden-)?checks\.ts$|\.(test|d|config)\.ts$/;

const MAX_CONNECTED = 20;

export function partsOf(files: Iterable<readonly [string, Buffer | undefined]>): Part[] {
  return [...files].flatMap(
    ([path, bytes]) =>
      (bytes && !posix.basename(path).startsWith(".") ? partOf(path, bytes) : undefined) ?? [],
  );
}

export function partOf(path: string, bytes: Buffer): Part | undefined {
  const text = bytes.toString("latin1").replaceAll("\0", "");
  const part = (kind: Part["kind"], startsItself = true): Part => ({ path, text, kind, startsItself });
  if (isPage(path)) return part("page", false);
  if (isBinaryProgram(bytes)) return /\.(o|so|dll)$/.test(path) ? undefined : part("binary");
  if (path.endsWith(".ts")) {
    // A file that exports nothing can only be there to be run.
    const isProgram =
      stemOf(path) === "main" ||
      /export\s+(default|\{ default)|\bcgi\(/.test(text) ||
      !/^\s*export\b/m.test(text);
    return isProgram && !NEVER_A_PROGRAM.test(path) ? part("typescript") : undefined;
  }
  const language = languageByName(path);
  if (language?.compilerFlags) return /\bmain\s*\(/.test(text) ? part("source") : undefined;
  const hasShebang = /^[\xef\xbb\xbf\xff\xfe\s]{0,8}#!/.test(text);
  if (hasShebang || language?.pageArguments) return part("script");
  return language || /\.f?cgi$/i.test(path) ? part("script", false) : undefined;
}

export function isPage(path: string): boolean {
  return /\.[sx]?html?$/i.test(path);
}

export function stemOf(path: string): string {
  return posix.parse(path).name;
}

export function asPattern(text: string): string {
  return text.replace(/[^\w]/g, "\\$&");
}

/** An app's `main.ts` and its `by-hand.ts` are two answers to one assignment, and no parts of each other. */
export function areTwins(...pair: [{ path: string }, { path: string }]): boolean {
  const [byHand = "", main] = pair.map(({ path }) => path).sort((a, b) => b.length - a.length);
  return posix.basename(byHand) === "by-hand.ts" && main === posix.join(posix.dirname(byHand), "main.ts");
}

/** Whether a file pulls in another's code. */
export function loads(user: Pick<Part, "path" | "text">, { path }: Pick<Part, "path">): boolean {
  if (importsOf(user.path, user.text).includes(path)) return true;
  if (user.path.endsWith(".ts") || path.endsWith(".ts")) return false;
  const keyword =
    /(?:^[ \t]*(?:use|do|source|load|import|from|\.)|(?:^[ \t]*#?|<\?php +|[;{] *)(?:require|include)\w*)[ ("']/;
  return new RegExp(
    `${keyword.source}[^\\n#]{0,200}?(?<![\\w-])${asPattern(stemOf(path))}(?![\\w-])`,
    "m",
  ).test(user.text);
}

/** Whether a script is a wrapper that starts the other. A script that builds, copies or tests it is none. */
export function starts(wrapper: Part, inner: Part): boolean {
  const isServed = /\.f?cgi$/i.test(wrapper.path) || stemOf(wrapper.path) === stemOf(inner.path);
  if (wrapper === inner || wrapper.kind !== "script" || inner.kind === "page" || !isServed) return false;
  return runs(wrapper.text, inner.kind === "source" ? stemOf(inner.path) : posix.basename(inner.path));
}

/** Whether a script has a command that runs the file of this name. */
export function runs(script: string, name: string): boolean {
  return script.split(/[\n;|&`]/).some((command) => {
    const words = command.match(/[^\s"'(),]+/g) ?? [];
    const [first = "", ...rest] = words.filter((word) => !/^(-|\w+=|(exec|system|env|eval)$)/.test(word));
    const file = languageOfCommand(posix.basename(first)) || /^\$\w+$/.test(first) ? rest[0] : first;
    return !first.startsWith("#") && posix.basename(file ?? "") === name;
  });
}

/** Whether a file names another: as it was handed in, or as a server would know it. */
export function mentions(user: Part, used: Part): boolean {
  const stem = asPattern(stemOf(used.path));
  const names = [asPattern(posix.basename(used.path))];
  // A page that names NAME.cgi beside NAME.pl means that file. A program that does so may mean itself.
  if (used.kind !== "page" && (user.kind === "page" || stemOf(user.path) !== stemOf(used.path)))
    names.push(`${stem}\\.(f?cgi|exe|out)`, `(?<=/|action=\\\\?["']?)${stem}(?![./])`);
  return user !== used && new RegExp(`(?<![\\w-])(${names.join("|")})(?![\\w-])`, "i").test(user.text);
}

/** The parts that belong to the same site as the first, the nearest first. */
export function connectedTo(first: Part, all: readonly Part[]): Part[] {
  const found = new Set([first]);
  for (const part of found) {
    for (const other of all) {
      if (found.has(other) || areTwins(first, other)) continue;
      const isUsed = starts(part, other) || (other.kind === "script" && loads(part, other));
      if (isUsed || mentions(part, other) || mentions(other, part)) found.add(other);
    }
    if (found.size >= MAX_CONNECTED) break;
  }
  return [...found].slice(0, MAX_CONNECTED);
}
