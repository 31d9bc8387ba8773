import { isHandout, isWorkspace } from "../../base/lab.ts";
import { asJson } from "../../base/manifest.ts";
import { plainStarter } from "../../run/work/starters.ts";

export const APP_SCRIPTS = { build: "cgi-lab build .", test: "cgi-lab test" };

/** In a handout, the tools come with the project's root. */
const OWN_PACKAGES = {
  dependencies: { "cgi-helper": "workspace:*" },
  devDependencies: { "@cgi-lab/cli": "workspace:*" },
};

/** The files of a new app, by path. An installed cgi-lab has no test runner. */
export function appFiles(name: string, byHand = false): Record<string, string> {
  const description = byHand ? "Prints a line" : "Greets a visitor";
  const manifest = {
    name,
    private: true,
    description,
    type: "module",
    ...(isWorkspace && { scripts: APP_SCRIPTS, ...(!isHandout && OWN_PACKAGES) }),
  };
  return {
    "package.json": asJson(manifest),
    "README.md": `# ${name}\n\n${description}. Change \`src/main.ts\`, and say in \`checks.ts\` what should be true of it.\n`,
    ...(byHand ? PLAIN_APP : greeter(name)),
    ...(isWorkspace && { "checks.test.ts": checksTest() }),
  };
}

const PLAIN_APP = {
  "src/main.ts": plainStarter(),
  "checks.ts": `import { validHeader } from "@cgi-lab/cli/checks";

export default [validHeader];
`,
};

function greeter(name: string): Record<string, string> {
  return {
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
  };
}

/** `options` is the source of testChecks' last argument. */
export function checksTest(options?: string): string {
  return `import { testChecks } from "@cgi-lab/cli/testing";
import checks from "./checks.ts";

testChecks(checks, import.meta.dirname${options ? `, ${options}` : ""});
`;
}
