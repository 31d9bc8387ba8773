import { join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch, writeScript } from "../../../../../tests/support/programs.ts";
import { appAt } from "../../base/lab.ts";
import { withSlashes } from "../../base/platform.ts";
import { workOf } from "./app-work.ts";
import { findProgram } from "./find-program.ts";
import { partsOf } from "./parts.ts";
import { fingerprint, helperStarter, plainStarter } from "./starters.ts";

const PERL = '#!/usr/bin/perl\nprint "Content-Type: text/html\\n\\n";\n';
const PYTHON = 'print("Content-Type: text/html")\n';
const C = 'int main() { puts("Content-Type: text/html"); }';
const PLAIN = 'console.log("Content-Type: text/plain\\n");';
const HELPED = 'import { cgi } from "cgi-helper";\nexport default cgi(() => "");';
const BUILT = "#!/usr/bin/env node\n// Built by cgi-lab\n// Content-Type";
const RELEASED_STARTER = `// The assignment is in README.md. To see how far you are: cgi-lab check addup . --watch
import { cgi, html, page } from "cgi-helper";

export default cgi((request) => {
  // TODO: It adds.
  return page("addup", html\`<p>Nothing here yet. The method was \${request.method}.</p>\`);
});
`;

function find(files) {
  const parts = partsOf(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)]));
  const { main, tied, doubts } = findProgram(parts, { name: "addup", fields: ["FirstNumber"] });
  return { taken: [main, ...tied].map(({ path }) => path).join(" or "), doubts };
}

describe("the program among a student's files", () => {
  test.each([
    ["forVisitors: a test", { "sum.py": PYTHON, "test_addup.py": `import sum\n${PYTHON}` }, "sum.py"],
    ["forVisitors: a page's script", { "addup.js": "alert(1)", "sum.py": PYTHON }, "sum.py"],
    ["forVisitors: a script that wipes", { "reset.pl": PERL, "sum.py": PYTHON }, "sum.py"],
    ["outermost: a library", { "addup.py": PYTHON, "web.py": "import addup" }, "web.py"],
    ["outermost: a wrapper", { "go.cgi": "#!/bin/sh\nperl addup.pl", "addup.pl": PERL }, "go.cgi"],
    ["outermost: an import", { "sum.ts": 'import "./addup.js";', "addup.ts": PLAIN }, "sum.ts"],
    ["written: Python", { "src/main.ts": RELEASED_STARTER, "page.py": PYTHON }, "page.py"],
    ["written: Perl", { "src/main.ts": plainStarter(["It adds."]), "sum.pl": PERL }, "sum.pl"],
    ["written: PHP", { "addup.ts": helperStarter("addup"), "sum.php": "<?php echo 1;" }, "sum.php"],
    [
      "written: C",
      { "src/main.ts": `\ufeff${RELEASED_STARTER.replaceAll("\n", "\r\n")}`, "sum.c": C },
      "sum.c",
    ],
    ["written: a built file", { "addup.cgi": BUILT, "sum.ts": HELPED }, "sum.ts"],
    ["a twin", { "src/by-hand.ts": `// See main.ts\n${PLAIN}`, "src/main.ts": HELPED }, "src/main.ts"],
    [
      "a twin beside the starter",
      { "src/by-hand.ts": PLAIN, "src/main.ts": RELEASED_STARTER },
      "src/by-hand.ts",
    ],
    ["a plain program", { "sum.ts": PLAIN, "numbers.ts": "export const one = 1;" }, "sum.ts"],
    ["servable: no header", { "notes.py": "x = 1", "sum.py": PYTHON }, "sum.py"],
    ["a copy, byte for byte", { "addup (1).pl": PERL, "addup.pl": PERL }, "addup.pl"],
  ])("%s leaves no doubt", (_, files, taken) => expect(find(files)).toEqual({ taken, doubts: [] }));

  const php = (text) => `<?php ?>${text}`;
  test.each([
    ["calledIndex", { "a.php": php("<form> index.php"), "index.php": php("a.php") }, "index.php"],
    ["hasForm", { "a.php": php("b.php"), "b.php": php("<form> a.php") }, "b.php"],
    ["takesForm", { "a.php": php("b.php"), "b.php": php(""), "f.html": '<form action="b.php">' }, "b.php"],
    ["comesFirst", { "a.php": php(""), "b.php": php("a.php") }, "b.php"],
    ["onlyShows", { "a.php": php("view.php"), "view.php": php("a.php") }, "view.php"],
  ])("%s finds the way into a site", (_, files, taken) => expect(find(files).taken).toBe(taken));

  test.each([
    ["named", { "addup (1).pl": `${PERL}# right`, "addup.pl": PERL }, "addup.pl", "addup (1).pl"],
    [
      "named in a form",
      { "addup (1).pl": `${PERL}'<form action=addup.pl>'`, "addup.pl": PERL },
      "addup.pl",
      "addup (1).pl",
    ],
    ["named main", { "src/main.ts": PLAIN, "sum.py": PYTHON }, "src/main.ts", "sum.py"],
    ["servable", { "a.py": PYTHON, "b.pl": PERL }, "b.pl", "a.py"],
    ["onTheSubject: fields", { "a.pl": PERL, "b.pl": `${PERL}FirstNumber` }, "b.pl", "a.pl"],
    ["onTheSubject: name", { "a.pl": `${PERL}1`, "my_addup.pl": PERL }, "my_addup.pl", "a.pl"],
  ])("the guess %s names the other file", (_, files, taken, other) =>
    expect(find(files)).toEqual({ taken, doubts: [`Took ${taken}, but ${other} might have been meant.`] }),
  );

  test("two with the same claim are tied", () => {
    expect(find({ "a.pl": PERL, "b.pl": `${PERL}1` }).taken).toBe("a.pl or b.pl");
  });
});

describe("an app's work", () => {
  const HANDOUT = {
    "package.json": "{}",
    "vitest.config.js": "",
    "public_html/race.js": "",
    "public_html/cgi-bin/addup.cgi": BUILT,
    "apps/addup/checks.ts": 'import "./inputs.ts";',
    "apps/addup/inputs.ts": "export default [];",
    "apps/addup/src/main.ts": RELEASED_STARTER,
    "apps/dice/src/main.ts": HELPED,
    "apps/hobby/src/main.ts": HELPED,
  };
  const OWN_STARTER = {
    "apps/addup/package.json": JSON.stringify({
      "cgi-lab": { starterPrints: ["import logic", "pass"].map(fingerprint) },
    }),
    "apps/addup/addup.py": "import logic\r\n",
    "apps/addup/logic.py": "pass",
  };
  const without = ({ "apps/addup/src/main.ts": main, ...rest }) => main && rest;

  function workIn(files, place = "") {
    const root = scratch();
    for (const [path, text] of Object.entries(files)) writeScript(join(root, path), text);
    const { file, language, isStarter, doubts } = workOf(appAt(join(root, "apps/addup")), join(root, place));
    return [withSlashes(relative(root, file)), language, isStarter, doubts.length];
  }

  test.each([
    ["untouched", HANDOUT, ["apps/addup/src/main.ts", "TypeScript", true, 0]],
    ["in Python", { ...HANDOUT, "apps/addup/sum.py": PYTHON }, ["apps/addup/sum.py", "Python", false, 0]],
    [
      "in cgi-bin, beside another week's",
      { ...HANDOUT, "public_html/cgi-bin/addup.cgi": PERL, "public_html/cgi-bin/dice.pl": `${PERL}1` },
      ["public_html/cgi-bin/addup.cgi", "Perl", false, 0],
    ],
    [
      "in cgi-bin, by another name",
      { ...HANDOUT, "public_html/cgi-bin/sum.pl": PERL },
      ["public_html/cgi-bin/sum.pl", "Perl", false, 1],
    ],
    [
      "in two places",
      { ...HANDOUT, "apps/addup/src/main.ts": PLAIN, "python/addup.py": PYTHON },
      ["apps/addup/src/main.ts", "TypeScript", false, 1],
    ],
    [
      "an instructor's starter",
      { ...without(HANDOUT), ...OWN_STARTER },
      ["apps/addup/addup.py", "Python", true, 0],
    ],
    [
      "that starter, filled in",
      { ...without(HANDOUT), ...OWN_STARTER, "apps/addup/logic.py": "x = 1" },
      ["apps/addup/addup.py", "Python", false, 0],
    ],
    [
      "beside that starter",
      { ...without(HANDOUT), ...OWN_STARTER, "apps/addup/sum.c": C },
      ["apps/addup/sum.c", "C", false, 0],
    ],
  ])("in a handout: %s", (_, files, expected) => expect(workIn(files)).toEqual(expected));

  test("in the course, it is the solution, and never the starter or a mistake", () => {
    const files = {
      "checks.ts": "",
      "sum.pl": PERL,
      "starter/addup.pl": "1",
      "mistakes/wrong/addup.pl": `${PERL}1`,
    };
    const app = Object.fromEntries(Object.entries(files).map(([path, text]) => [`apps/addup/${path}`, text]));
    expect(workIn(app, "apps/addup")).toEqual(["apps/addup/sum.pl", "Perl", false, 0]);
  });
});
