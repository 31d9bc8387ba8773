// The programs that students start from, and how to tell that one is untouched.
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { App } from "../../base/lab.ts";
import { takeSnapshot } from "../host/snapshot.ts";

/** Handouts of every release hold this code. Change its comments freely, but keep `isStarter` true of the old code. */
export function helperStarter(name: string, todos: readonly string[] = []): string {
  return `import { cgi, html, page } from "cgi-helper";

export default cgi((request) => {
${todos.map((todo) => `  // TODO: ${todo}\n`).join("")}  return page(${JSON.stringify(name)}, html\`<p>Nothing here yet. The method was \${request.method}.</p>\`);
});
`;
}

export function plainStarter(todos: readonly string[] = []): string {
  return `// A response is a header, a blank line, and then the body.
console.log("Content-Type: text/plain; charset=utf-8");
console.log("");
console.log("Nothing here yet.");
${todos.map((todo) => `// TODO: ${todo}\n`).join("")}`;
}

/** The files in an app's `starter/`, by their path in it. */
export function ownStarter({ folder }: Pick<App, "folder">): Map<string, Buffer> {
  const starter = join(folder, "starter");
  const entries = existsSync(starter) ? [...takeSnapshot(starter)] : [];
  return new Map(entries.flatMap(([path, bytes]) => (bytes ? [[path, bytes] as const] : [])));
}

/** The same for a file that an editor or git has only saved again. `text` has a character for each byte. */
export function fingerprint(text: string): string {
  const bare = text.replace(/^\xef\xbb\xbf|[\0 \t\r\n]/g, "");
  return createHash("sha256").update(bare).digest("hex").slice(0, 16);
}

/** Whether a file is one of our two starters, or has one of these fingerprints. */
export function isStarter(
  { path, text }: { path: string; text: string },
  prints: readonly string[] = [],
): boolean {
  const isOurs =
    path.endsWith(".ts") && [helperStarter(""), plainStarter()].map(bareCode).includes(bareCode(text));
  return isOurs || (prints.length > 0 && prints.includes(fingerprint(text)));
}

/** Without the title, the comments, which follow the checks, and what a formatter changes. */
function bareCode(code: string): string {
  return code.replace(/^\xef\xbb\xbf|(?<=page\(\s*)["'].*?["']|\/\/.*|[\s"',;]/g, "");
}
