import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { bundle, isBuilt, isPlain } from "../../packages/cgi-lab/src/run/build/bundle.ts";
import { runCgi, scratch, writeScript } from "../support/programs.ts";

const HEADER = String.raw`console.log("Status: 200\r\nContent-Type: text/plain\r\n\r");`;

async function built(main, options, more = {}) {
  const folder = scratch();
  for (const [file, text] of Object.entries({ "main.ts": main, ...more }))
    writeScript(join(folder, file), text);
  return writeScript(join(scratch(), "main.cgi"), await bundle(join(folder, "main.ts"), options));
}

test.each([
  ["imports nothing", "console.log(1);", "1"],
  ["uses require", 'console.log(require("path").basename("a/b"));', "b"],
  ["awaits", "export const x: number = await Promise.resolve(2); console.log(x);", "2"],
  [
    "imports Node's modules in every way",
    `import path, { basename as name,\n extname } from "node:path"; import * as os from "os"; import "node:fs";
    console.log(path.posix.sep, name("a/b"), extname("a.c"), typeof os.EOL, typeof (await import("node:util")).format);`,
    "/ b .c string function",
  ],
  ["prints an import", 'console.log(`\nimport fs from "node:fs";\n`);', 'import fs from "node:fs";'],
  ["uses a library that awaits", 'import slow from "slow"; console.log(slow);', "3"],
  ["borrows the helper's html", 'import { html } from "cgi-helper"; console.log(`${html`${"<"}`}`);', "&lt;"],
  [
    "takes a lock",
    `import lockfile from "proper-lockfile"; await lockfile.lock(import.meta.filename);
    console.log(await lockfile.check(import.meta.filename));`,
    "true",
  ],
])("a plain program that %s runs as it stands", async (_, source, printed) => {
  const script = await built(
    `${HEADER}\n${source}`,
    {},
    { "node_modules/slow/index.js": "export default await 3;" },
  );
  const { body, stderr } = await runCgi(script);
  expect([body.trim(), stderr]).toEqual([printed, ""]);
  expect([isBuilt(readFileSync(script)), isPlain(readFileSync(script, "utf8"))]).toEqual([true, true]);
});

test("a forgotten export default is not taken for a plain program", async () => {
  await expect(built('import { cgi } from "cgi-helper";\ncgi(() => "Hello");')).rejects.toThrow(
    /must export its program: export default cgi/,
  );
});

test.each([
  ["before", "", 500],
  ["after", HEADER, 200],
])("its debug build shows the line of a crash %s the header", async (_, first, status) => {
  const source = `import "proper-lockfile";\n${first}\nawait 1;\nthrow new Error("<oops>");`;
  const result = await runCgi(await built(source, { debug: true }));
  expect(result).toMatchObject({ status, code: 1, stderr: expect.stringContaining("main.ts:4:") });
  expect(result.body).toMatch(/<mark> +4 +throw new Error\(.*&lt;oops/);
  expect(result.body).not.toContain("Content-Type: text/html");
});

test("a build that stands in for another finds its files where that one would", async () => {
  const standsFor = join(scratch(), "real.cgi");
  const script = await built(`${HEADER} console.log(import.meta.dirname, __dirname);`, { standsFor });
  expect((await runCgi(script)).body).toBe(`${dirname(standsFor)} ${dirname(standsFor)}\n`);
});
