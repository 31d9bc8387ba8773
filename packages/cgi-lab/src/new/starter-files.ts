import { readFileSync } from "node:fs";
import { join } from "node:path";
import { loadAssignment } from "../check/assignment.ts";
import type { App } from "../lab.ts";

/** The files that a student starts an assignment from, by path: its text, and a TODO for each core check. */
export async function starterFiles(app: App): Promise<Record<string, string>> {
  const { checks } = await loadAssignment(app, true);
  const todos = checks.slice(1).map(({ sentence }) => `  // TODO: ${sentence}\n`);
  return {
    "README.md": readFileSync(join(app.folder, "README.md"), "utf8"),
    [`${app.name}.ts`]: `// The assignment is in README.md. To see how far you are: cgi-lab check ${app.name} . --watch
import { cgi, html, page } from "cgi-helper";

export default cgi((request) => {
${todos.join("")}  return page("${app.name}", html\`<p>Nothing here yet. The method was \${request.method}.</p>\`);
});
`,
  };
}
