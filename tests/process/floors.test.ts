import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ESLint } from "eslint";
import typescript from "typescript-eslint";
import { expect, test } from "vitest";
import { labRoot } from "../../packages/cgi-lab/src/base/lab.ts";

const source = join(labRoot, "packages/cgi-helper/src");
const RULE = "no-restricted-imports";
const eslint = new ESLint({ cwd: labRoot, overrideConfig: typescript.configs.disableTypeChecked });

test.each([
  ["values/html/a.ts", 'import { a } from "../../exchange/scope.ts";', true],
  ["exchange/a.ts", 'import type { A } from "../app.ts";', true],
  ["log/a.ts", 'export { a } from "../errors/fail.ts";', true],
  ["app.ts", 'import { a } from "./gateway/respond.ts";', true],
  ["text/a.ts", 'import { a } from "cgi-helper";', true],
  ["forms/a.ts", 'import { a } from "../exchange/scope.ts";', false],
  ["values/html/a.ts", 'import { a } from "../request/variables.ts";', false],
])("in %s, eslint refuses %s: %s", async (file, line, refused) => {
  const [{ messages, fatalErrorCount }] = await eslint.lintText(line, { filePath: join(source, file) });
  expect([fatalErrorCount, messages.some(({ ruleId }) => ruleId === RULE)]).toEqual([0, refused]);
});

test("every part of the helper has a floor", async () => {
  for (const name of readdirSync(source).filter((name) => !/test|^\./.test(name))) {
    const { rules } = await eslint.calculateConfigForFile(
      join(source, name, name.endsWith(".ts") ? "" : "a.ts"),
    );
    expect(rules, name).toHaveProperty(RULE);
  }
});
