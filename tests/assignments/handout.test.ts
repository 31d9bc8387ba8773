import { appendFileSync, existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { execFileSync } from "node:child_process";
import { dirname, join } from "node:path";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { listFiles } from "../../packages/cgi-lab/src/base/files.ts";
import { findApps, labRoot } from "../../packages/cgi-lab/src/base/lab.ts";
import { cgiLab, copyOfProject } from "../support/command.ts";
import { scratch, writeScript } from "../support/programs.ts";

const text = (...path) => readFileSync(join(...path), "utf8");
const everyFile = (folder) =>
  readdirSync(folder, { recursive: true }).filter((file) => statSync(join(folder, file)).isFile());

/** The packed tools of a handout, unpacked. */
function toolsOf(handout) {
  const folder = scratch();
  const [packed, ...older] = readdirSync(join(handout, "tools"));
  expect(older).toEqual([]);
  execFileSync("tar", ["-xzf", join(handout, "tools", packed), "-C", folder]);
  return join(folder, "package");
}
const everyText = (handout) =>
  [handout, toolsOf(handout)].flatMap((folder) =>
    everyFile(folder).map((file) => [file, text(folder, file)]),
  );

// One copy for all: its first command is slow, until tsx has seen its files.
let root;
beforeAll(() => void (root = copyOfProject()));

const SECRET_SUM = "const secretTotal = numbers.reduce((sum, next) => sum.plus(next), new Big(0));";

test("no file of a handout holds much of any solution", async () => {
  const to = scratch();
  expect(await cgiLab(["handout", ...findApps().map(({ name }) => name), "--to", to])).toMatchObject({
    code: 0,
  });
  const handedOut = everyText(to).map(([file, all]) => [file, all.replace(/\s/g, "")]);

  const folders = ["tests/assignments/solutions", "bench/peers", "packages/dice-roller/src"].map((folder) =>
    join(labRoot, folder),
  );
  // The releases' addup has its own reader of numbers. That code is the helper's `decimal`, which students are meant to have.
  const released = listFiles(join(labRoot, "tests/released")).filter(
    (file) => file.includes("/src/") && !file.endsWith("addup/src/read-number.ts"),
  );
  const solutions = [...folders, ...findApps().map(({ folder }) => join(folder, "src"))].flatMap((folder) =>
    listFiles(folder).map((file) => join(folder, file)),
  );
  solutions.push(...released.map((file) => join(labRoot, "tests/released", file)));
  expect(released.length).toBeGreaterThan(7);
  expect(solutions.length).toBeGreaterThan(40);
  const leaks = solutions.flatMap((solution) => {
    const lines = text(solution)
      .split("\n")
      .map((line) => line.replace(/\s/g, ""))
      .filter((line) => line.length > 30 && !line.startsWith("import"));
    const leaking = handedOut.filter(
      ([, all]) => lines.filter((line) => all.includes(line)).length > 1 + lines.length / 4,
    );
    return leaking.map(([file]) => `${file} quotes ${solution}`);
  });
  expect(leaks).toEqual([]);
});

test("a handout is small, the same every time, and has no dead link and nothing of the instructor's", async () => {
  const [to, again] = [scratch(), scratch()];
  for (const folder of [to, again]) await cgiLab(["handout", "counter", "--by-hand", "--to", folder]);
  const files = everyFile(to);
  expect(files.length).toBeLessThanOrEqual(60);
  expect(files).toEqual(
    expect.arrayContaining(["public_html/race.html", "public_html/race.js", ".github/workflows/checks.yml"]),
  );
  for (const file of [".cgi-lab-handout", "pnpm-lock.yaml"]) expect(text(again, file)).toBe(text(to, file));
  expect(text(to, "pnpm-lock.yaml")).not.toMatch(/https?:\/\/|\b(yauzl|yaml|tar|csv-parse|eslint)@/);
  expect(readdirSync(join(toolsOf(to), "packages"))).toEqual(["cgi-helper", "cgi-lab"]);
  expect(execFileSync(process.execPath, { input: text(to, "apps/counter/src/main.ts") }).toString()).toMatch(
    /^Content-Type: .*\n\n.+\n$/,
  );

  const links = files
    .filter((file) => file.endsWith(".md"))
    .flatMap((file) =>
      Array.from(text(to, file).matchAll(/\]\(([\w./-]+)[#)]/g), ([, url]) => join(dirname(file), url)),
    );
  expect(links).toContain("docs/guide.md");
  expect(links.filter((file) => !existsSync(join(to, file)))).toEqual([]);
});

test("an app's own starter is what students get, and check takes the work beside it", async () => {
  const [to, app] = [scratch(), join(root, "apps/poll")];
  onTestFinished(() => rmSync(app, { recursive: true }));
  await cgiLab(["new", "poll", "--by-hand"], { root });
  rmSync(join(app, "src"), { recursive: true });
  const solution = "#!/bin/sh\nprintf 'Content-Type: text/plain\\n\\nsecretVotes'\n";
  const files = {
    "answer.sh": solution,
    "mistakes/silent/poll.sh": "# secretVotes",
    "starter/poll.sh": "#!/bin/sh\n",
    "starter/data/choices.txt": "tea",
  };
  for (const [path, content] of Object.entries(files)) writeScript(join(app, path), content);

  expect(await cgiLab(["handout", "poll", "--to", to], { root })).toMatchObject({ code: 0 });
  expect(listFiles(join(to, "apps/poll")).join(" ")).toBe(
    "README.md checks.test.ts checks.ts data/choices.txt package.json poll.sh",
  );
  expect(everyText(to).filter(([, all]) => all.includes("secretVotes"))).toEqual([]);
  writeScript(join(to, "apps/poll/mine.sh"), solution);
  expect(await cgiLab(["check", "poll", to], { root })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("mine.sh"),
  });
});

test("a second week adds its assignment, renews the checks, and touches no student's work", async () => {
  const to = scratch();
  const handout = (...names) => cgiLab(["handout", ...names, "--to", to], { root });
  writeScript(join(root, "packages/cgi-lab/src/old.ts"), "");
  await handout("addup", "stats", "dice");
  writeScript(join(to, "apps/addup/src/main.ts"), "my work");
  writeScript(join(to, "apps/addup/src/sum.ts"), "more work");
  rmSync(join(to, "apps/stats/src/main.ts"));
  rmSync(join(root, "packages/cgi-lab/src/old.ts"));
  for (const name of ["addup", "dice"]) appendFileSync(join(root, "apps", name, "checks.ts"), "// mended");

  expect((await handout("counter", "addup", "stats")).stdout).toMatch(
    /Kept apps\/addup\/src\/main\.ts.*dice, counter\./s,
  );
  expect(["main", "sum"].map((name) => text(to, `apps/addup/src/${name}.ts`))).toEqual([
    "my work",
    "more work",
  ]);
  expect(["addup", "dice"].map((name) => text(to, "apps", name, "checks.ts").endsWith("// mended"))).toEqual([
    true,
    false,
  ]);
  expect(
    [join(to, "apps/stats/src/main.ts"), join(toolsOf(to), "packages/cgi-lab/src/old.ts")].filter(existsSync),
  ).toEqual([]);
  expect(text(to, "apps/counter/src/main.ts")).toContain("TODO: No update is lost");
  expect(text(to, "public_html/index.html").match(/\w+(?=\.cgi")/g)).toEqual([
    "addup",
    "counter",
    "dice",
    "stats",
  ]);
});

test("it writes nothing into the course itself", async () => {
  for (const [to, reason] of [
    [root, "is not a handout"],
    [join(root, "apps/week1"), "cannot lie inside"],
  ]) {
    const { code, stderr } = await cgiLab(["handout", "addup", "--to", to], { root });
    expect([code, stderr, existsSync(join(to, "README.md"))]).toEqual([
      1,
      expect.stringContaining(reason),
      false,
    ]);
  }
});

test("what an instructor adds stays behind, unless the lesson or the visible checks need it", async () => {
  const to = scratch();
  const secrets = [
    "hidden-checks.ts",
    "answer.pl",
    "static/sum.js",
    "src/by-hand.ts",
    "src/secret.test.ts",
  ].map((file) => `apps/addup/${file}`);
  for (const file of [
    ...secrets,
    "docs/answers.md",
    "public_html/answers.html",
    "public_html/cgi-bin/addup.cgi",
  ])
    writeScript(join(root, file), "// secretTotal");
  writeScript(join(root, "apps/dice/src/sum.ts"), SECRET_SUM);
  writeScript(join(root, "apps/addup/sketch.png"), "a picture");
  writeScript(join(root, "apps/addup/inputs.ts"), "export default 1;");
  appendFileSync(join(root, "apps/addup/checks.ts"), '\nimport "./inputs.ts";');
  appendFileSync(join(root, "public_html/index.html"), '<a href="answers.html">Answers</a>');
  appendFileSync(
    join(root, "docs/guide.md"),
    `\r\n> ~~~\r\n> ${SECRET_SUM.replaceAll(", ", ",\r\n>  ")}\r\n> ~~~\r\n`,
  );
  appendFileSync(
    join(root, "apps/addup/README.md"),
    `\n![Sketch](sketch.png) and [mine](answer.pl)\n\n    ${SECRET_SUM}\n\n\`\`\`ts\n${text(root, "apps/addup/src/main.ts")}\`\`\`\n`,
  );

  // As an instructor leaves it who has tried the lesson.
  await cgiLab(["new", "repeat", "--by-hand"], { root, cwd: root });
  const example = /```ts\n([^]*?)```/.exec(text(root, "apps/addup/README.md"))[1];
  writeScript(join(root, "apps/repeat/src/main.ts"), example);

  const { stdout } = await cgiLab(["handout", "addup", "--to", to], { root });
  expect(text(to, "apps/addup/README.md")).toContain(example);
  expect(stdout).toMatch(/quote of a solution out of docs\/guide\.md.*apps\/addup\/README\.md/s);
  expect(everyText(to).filter(([, all]) => /secretTotal|answers\.html/.test(all))).toEqual([]);
  expect(listFiles(join(to, "apps")).join(" ").replaceAll("addup/", "")).toBe(
    "README.md checks.test.ts checks.ts inputs.ts package.json sketch.png src/main.ts",
  );
  expect(text(to, "apps/addup/README.md")).toMatch(/\(sketch\.png\) and mine\n(\n_\(Code from a .*\n){2}$/);

  writeScript(join(root, "apps/addup/inputs.ts"), 'import "./src/read-number.ts";');
  expect(await cgiLab(["handout", "addup", "--to", to], { root })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("imports src/read-number.ts"),
  });
});
