import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe as suite, expect, test } from "vitest";
import { describe } from "../../scripts/reference/describe.ts";
import { FOLDER, referencePages } from "../../scripts/reference/pages.ts";
import { MODULES, readEntries, ROOT } from "../../scripts/reference/project.ts";
import { writeScript } from "../support/programs.ts";
import { readersProject, typeErrors } from "./compile.ts";
import { read } from "./manual.ts";

const entries = await readEntries();
const names = entries.map((entry) => ({ ...entry, ...describe(entry.reflection) }));
const exportsOf = (module) => names.filter((each) => each.module === module && each.isExported);

/** What an example may use besides its module's exports. Each page of the reference names these. */
const IN_SCOPE = {
  "cgi-helper": "declare const request: CgiRequest, headers: ResponseHeaders;",
  "cgi-helper/testing": 'import { expect } from "vitest"; declare const app: import("cgi-helper").App;',
  "@cgi-lab/cli/checks": "declare const visitor: Visitor, page: Page;",
};

function asFile(module, example) {
  const imports = exportsOf(module).map(({ name }) => name);
  const body = /^(export|import) /m.test(example) ? example : `async function example() {\n${example}\n}`;
  return `import { ${imports.join(", ")} } from "${module}"; ${IN_SCOPE[module]}\n${body}\n`;
}

const root = readersProject();
const examples = names.flatMap(({ module, name, examples, members }) =>
  [...examples, ...members.flatMap((member) => member.examples)].map((example) => ({
    module,
    name,
    example,
  })),
);
const files = examples.map(({ module, name, example }, index) =>
  writeScript(join(root, `${index}-${name}.ts`), asFile(module, example)),
);
// Without that setting, a list of imports need not say which of them are types.
const errors = typeErrors(root, files, { verbatimModuleSyntax: false });

suite.each(Object.keys(MODULES))("%s", (module) => {
  const own = names.filter((each) => each.module === module);

  test("no export is missed", async () => {
    const values = Object.keys(await import(join(ROOT, MODULES[module])));
    expect(exportsOf(module).map(({ name }) => name)).toEqual(expect.arrayContaining(values));
  });

  test("every name and every member has a text", () => {
    const all = own.flatMap((each) => [
      each,
      ...each.members.map(({ name, text }) => ({ name: `${each.name}.${name}`, text })),
    ]);
    expect(all.filter(({ text }) => !text).map(({ name }) => name)).toEqual([]);
  });

  test("every function has an example that calls it", () => {
    const lacking = own.filter(
      ({ name, isFunction, examples }) =>
        isFunction && !examples.some((example) => new RegExp(`\\b${name}[(<\`]`).test(example)),
    );
    expect(lacking.map(({ name }) => name)).toEqual([]);
  });

  test("every example compiles", () => {
    expect(errors.filter((_, index) => examples[index].module === module).join("")).toBe("");
  });
});

test("the pages are what `pnpm reference` writes", async () => {
  const committed = readdirSync(join(ROOT, FOLDER)).map((file) => [file, read(`${FOLDER}/${file}`)]);
  expect(Object.fromEntries(committed)).toEqual(Object.fromEntries(await referencePages(entries)));
});
