import { join } from "node:path";
import { ESLint } from "eslint";
import typescript from "typescript-eslint";
import { expect, test } from "vitest";

const root = join(import.meta.dirname, "..");
const eslint = new ESLint({ cwd: root, overrideConfig: typescript.configs.disableTypeChecked });

async function brokenRules(file, line) {
  const [{ messages, fatalErrorCount }] = await eslint.lintText(line, {
    filePath: join(root, "packages", file),
  });
  expect(fatalErrorCount).toBe(0);
  return messages.map(({ ruleId }) => ruleId);
}

test.each([
  ["cgi-helper/src/values/html/a.ts", 'import { a } from "../../exchange/scope.ts";', true],
  ["cgi-helper/src/exchange/a.ts", 'import type { A } from "../app.ts";', true],
  ["cgi-helper/src/log/a.ts", 'export { a } from "../errors/fail.ts";', true],
  ["cgi-helper/src/app.ts", 'import { a } from "./gateway/respond.ts";', true],
  ["cgi-helper/src/text/a.ts", 'import { a } from "cgi-helper";', true],
  ["cgi-helper/src/forms/a.ts", 'import { a } from "../exchange/scope.ts";', false],
  ["cgi-helper/src/values/html/a.ts", 'import { a } from "../request/variables.ts";', false],
  ["cgi-lab/src/base/a.ts", 'await import("../run/sandbox.ts");', true],
  ["cgi-lab/src/base/a.ts", 'export type A = import("../run/sandbox.ts").Room;', true],
  ["cgi-lab/src/check/a.ts", 'import { a } from "../publish/site/pages.ts";', true],
  ["cgi-lab/src/cli/commands/a.ts", 'import { a } from "../../../../instructor/src/usage.ts";', true],
  ["cgi-lab/src/loose.ts", "export const a = 1;", true],
  ["cgi-lab/src/check/a.ts", 'import { a } from "cgi-helper";', false],
  ["instructor/src/intake/a.ts", 'import { a } from "../marks/graded.ts";', true],
  ["instructor/src/intake/a.ts", 'import { a } from "@cgi-lab/cli/internal/base/lab.ts";', false],
])("in %s, the floors refuse %s: %s", async (file, line, refused) => {
  expect((await brokenRules(file, line)).includes("imports/floors")).toBe(refused);
});

test.each([
  ['import type { A } from "./lab.ts";', true],
  ['import { a } from "./lists.ts";', false],
])("in a file that lab.ts imports, %s is a circle: %s", async (line, isCircle) => {
  const rules = await brokenRules("cgi-lab/src/base/user-error.ts", line);
  expect(rules.includes("imports/no-circles")).toBe(isCircle);
});
