import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { loadAssignment } from "../../check/assignment.ts";
import type { App } from "../../base/lab.ts";
import { UserError } from "../../base/user-error.ts";

/** The files that a student starts an assignment from, by path. */
export async function starterFiles(app: App): Promise<Record<string, string>> {
  return { [`${app.name}.ts`]: await starterProgram(app), "README.md": lessonOf(app) };
}

/** A page with nothing on it, and a TODO for each visible core check. */
export async function starterProgram(app: App): Promise<string> {
  const { checks } = await loadAssignment(app, true);
  const todos = checks.slice(1).map(({ sentence }) => `  // TODO: ${sentence.replace(/\s+/g, " ")}\n`);
  return `// The assignment is in README.md. To see how far you are: cgi-lab check ${app.name} . --watch
import { cgi, html, page } from "cgi-helper";

export default cgi((request) => {
${todos.join("")}  return page(${JSON.stringify(app.name)}, html\`<p>Nothing here yet. The method was \${request.method}.</p>\`);
});
`;
}

export function lessonOf(app: App): string {
  const path = join(app.folder, "README.md");
  if (!existsSync(path)) throw new UserError(`${app.name} has no assignment to read: there is no ${path}.`);
  return readFileSync(path, "utf8");
}
