import { isInstalled } from "../../base/lab.ts";
import { asJson } from "../../base/manifest.ts";

/** What an app's package.json needs in a checkout or a handout. */
export const WORKSPACE_MEMBER = {
  scripts: { build: "cgi-lab build .", test: "vitest run" },
  dependencies: { "cgi-helper": "workspace:*" },
  devDependencies: { "@cgi-lab/cli": "workspace:*" },
};

/** The files of a new app, by path. An installed cgi-lab has no test runner. */
export function appFiles(name: string): Record<string, string> {
  const description = "Greets a visitor";
  const manifest = {
    name,
    private: true,
    description,
    type: "module",
    ...(!isInstalled && WORKSPACE_MEMBER),
  };
  return {
    "package.json": asJson(manifest),
    "README.md": `# ${name}\n\nIt greets a visitor by name. Change \`src/main.ts\`, and say in \`checks.ts\` what should be true of it.\n`,
    "src/main.ts": `import { cgi, form, html, page, submit, textField } from "cgi-helper";

const TITLE = "${name}";

export default cgi((request) => {
  const name = request.fields.get("name")?.trim();
  if (!name) return page(TITLE, form(textField("name", { label: "Your name" }), submit("Greet")));
  return page(TITLE, html\`<p>Hello, \${name}!</p>\`);
});
`,
    "checks.ts": `import { core, escapesMarkup, MARKUP, offersForm, validHeader } from "@cgi-lab/cli/checks";

export default [
  validHeader,
  offersForm("name"),
  core("It greets the visitor by name.", async (visitor) => {
    (await visitor.post({ name: "Ada" })).expectText("Ada", "Put the field into the page.");
  }),
  escapesMarkup(async (visitor) => [await visitor.post({ name: MARKUP })]),
];
`,
    ...(!isInstalled && { "checks.test.ts": checksTest() }),
  };
}

/** `options` is the source of testChecks' last argument. */
export function checksTest(options?: string): string {
  return `import { testChecks } from "@cgi-lab/cli/testing";
import checks from "./checks.ts";

testChecks(checks, import.meta.dirname${options ? `, ${options}` : ""});
`;
}
