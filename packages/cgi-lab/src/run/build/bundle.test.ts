import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { runCgi, scratch, writeScript } from "../../../../../tests/support/programs.ts";
import { bundle } from "./bundle.ts";

const FILES = {
  "style.css": 'p::before { content: "\\2022 é" }',
  "words.txt": "one",
  "logo.png": "",
  "sum.ts": "export default 1;",
  "node_modules/loud/package.json": '{ "name": "loud", "version": "1.2.3", "type": "module" }',
  "node_modules/loud/index.js": "export default () => import.meta.url;",
  "node_modules/loud/LICENCE.md": "Copyright © Zoë */\r\nKeep this.\u2028throw 1",
  "node_modules/loud/NOTICE": "And this.",
  "node_modules/@a/bare/package.json": '{ "name": "@a/bare", "license": "ISC" }',
  "node_modules/@a/bare/index.js": "module.exports = () => 1;",
};

async function built(top, value = "x") {
  const folder = scratch();
  const main = `import * as h from "cgi-helper";\n${top}\nexport default h.cgi(() => h.json([${value}]));`;
  for (const [file, text] of Object.entries({ ...FILES, "main.ts": main }))
    writeScript(join(folder, file), text);
  return writeScript(join(scratch(), "main.cgi"), await bundle(join(folder, "main.ts")));
}

test("an imported file gives its text, and import.meta names the executable", async () => {
  const script = await built(
    'import css from "./style.css"; import words from "./words.txt"; const __filename = import.meta.filename;',
    "css, words, import.meta.url, __filename, import.meta.dirname",
  );
  expect(JSON.parse((await runCgi(script)).body)).toEqual([
    FILES["style.css"],
    "one",
    pathToFileURL(script).href,
    script,
    join(script, ".."),
  ]);
});

test.each([
  [
    'import "./style.css"; const x = 1;',
    /does nothing.*main\.ts:2:0.*import text from "\.\/style\.css".*css: text/s,
  ],
  ['import x from "./logo.png";', /static folder/],
  [
    'const x = new URL("./words.txt", import.meta.url);',
    /words\.txt will not be beside it.*import text from/s,
  ],
  ["const here = import.meta.dirname;\nconst x = [here, 'logo.png'];", /logo\.png will not be.*main\.ts:3:/s],
  [
    'import { createRequire } from "node:module"; const x = createRequire(import.meta.url)("loud");',
    /Use import/,
  ],
  ["const x = import.meta.env.HOME;", /process\.env/],
  ["const x = await 1;", /Move the await/],
  ['import x from "left-out/part";', /install it with: npm install left-out$/m],
  ['import x from "cgi-hepler";', /Did you mean "cgi-helper"/],
  ['import x from "cgi-helper/html";', /one of: cgi-helper, /],
  ['import x from "Loudd";', /Did you mean "loud"/],
  ['import x from "loud/part";', /loud is installed/],
  ['import x from "node:fss";', /Did you mean "node:fs"/],
  ['import x from "./summ.ts";', /Did you mean "\.\/sum\.ts"/],
  ['import x from "sum.ts";', /write "\.\/sum\.ts"/],
])("%s is refused with what to write", async (top, advice) => {
  const { message } = await built(top).catch((error) => error);
  expect(message).toMatch(advice);
  expect(message).not.toContain("external");
});

test("it carries the notices of the libraries in it, and of no others", async () => {
  const script = await built('import loud from "loud"; import bare from "@a/bare";', "loud(), bare()");
  const code = readFileSync(script, "utf8");
  expect(code).toMatch(/contains loud 1\.2\.3:.*Copyright \(c\) Zo.*Keep this.*And this/s);
  expect(code).toMatch(/contains @a\/bare:.*"ISC"/s);
  expect(code).toMatch(/contains cgi-helper.*Permission is hereby granted/s);
  expect(code).not.toContain("contains cookie");
  expect(JSON.parse((await runCgi(script)).body)).toEqual([pathToFileURL(script).href, 1]);
});
