import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { findApps, labRoot } from "../../packages/cgi-lab/src/base/lab.ts";
import { read } from "../docs/manual.ts";
import { cgiLab, copyOfProject, startServe } from "../support/command.ts";
import { APPS, runCgi, scratch, writeScript } from "../support/programs.ts";
import { tour } from "../support/tour.ts";
import { freshClone, sh } from "../support/user-shell.ts";

const HELLO = readFileSync(join(labRoot, "packages/cgi-helper/examples/hello.ts"), "utf8");

const CORE_COUNTER = `import { cgi, counter, html, page } from "cgi-helper";
export default cgi(async () => page("Visits", html\`<p>\${await counter("mine.dat").increment()}</p>\`));
`;

const LOCKING = `import { cgi, html, page } from "cgi-helper";
import { check } from "proper-lockfile";
export default cgi(async () => page("Lock", html\`\${String(await check("."))}\`));
`;

const get = async (url) => (await fetch(url)).text();

const gradesIn = (folder, name) =>
  JSON.parse(readFileSync(join(folder, `${name}-grades.json`), "utf8")).students;

async function pack(folder) {
  const destination = scratch();
  await sh(folder, `pnpm pack --pack-destination ${destination}`);
  return join(destination, readdirSync(destination)[0]);
}

/** Saves the files and runs the commands of the worked example, in the page's order. */
async function followAssignmentsPage(folder) {
  const [example] = read("docs/assignments.md").split("## The checks' API");
  let [output, shown] = ["", undefined];
  for (const [, language, text] of example.matchAll(/^```(\w+)\n(.*?)^```/gms)) {
    if (language === "sh") output += await sh(folder, `set -e\n${text}`);
    else if (language === "text") shown = text;
    else writeScript(join(folder, /^\S+ (\S+)/.exec(text)[1]), text, 0o644);
  }
  return { output, shown };
}

describe("outside the checkout", { timeout: 600_000 }, () => {
  test.each([
    ["a tarball", () => pack(labRoot)],
    ["a git URL", () => `git+file://${labRoot}`],
  ])("installed by npm from %s, every command works", async (_, source) => {
    const [folder, home] = [scratch(), scratch()];
    await sh(folder, `npm install --prefix . ${await source()}`);
    const installed = () => sh(folder, "find node_modules/cgi-lab/ -type f | sort");
    const before = await installed();

    const server = await startServe(folder, [], join(folder, "node_modules/.bin/cgi-lab"));
    onTestFinished(server.stop);
    await tour(server.url);
    expect(readdirSync(join(folder, "cgi-data"))).toContain("chatfile");

    await sh(folder, `npx cgi-lab deploy --to ${home}/public_html`);
    for (const name of APPS)
      expect((await runCgi(`${home}/public_html/cgi-bin/${name}.cgi`)).status).toBe(200);

    writeFileSync(join(folder, "hello.ts"), HELLO);
    expect(await sh(folder, "npx cgi-lab build hello.ts && ./hello.cgi name=ada")).toContain("Hello, ADA!");
    await sh(folder, "npx cgi-lab check addup && npx cgi-lab new work --assignment dice");

    const { output, shown } = await followAssignmentsPage(folder);
    expect(output).toContain(shown);
    expect(gradesIn(folder, "poll")).toMatchObject([{ student: "ada", score: 5, maxScore: 5 }]);
    for (const typed of ["work", "apps/poll"])
      await sh(folder, `${labRoot}/node_modules/.bin/tsc -p ${typed}`);

    // From a folder inside the project, and beside an assignment of the course's.
    await sh(join(folder, "apps/poll"), "npx cgi-lab handout todo --to ../../class/ada");
    await sh(join(folder, "class/ada"), "CI=true pnpm install && pnpm --filter poll test");
    await sh(folder, "npx cgi-lab autograder poll --for classroom50 --out grader");
    const variables = "CLASSROOM=cgi ASSIGNMENT=poll";
    const result = await sh(
      join(folder, "class/ada"),
      `${variables} python3 ../../grader/autograder.py >&2 && cat result.json`,
    );
    expect(JSON.parse(result)).toMatchObject({ score: 4, "max-score": 4 });
    expect(await installed()).toBe(before);
  });

  test("cgi-helper packs with its types, and runs with no build", async () => {
    const folder = scratch();
    await sh(folder, `npm install --prefix . ${await pack(join(labRoot, "packages/cgi-helper"))}`);
    const check = `${labRoot}/node_modules/.bin/tsc --strict --module nodenext --types node hello.mts`;
    writeFileSync(
      join(folder, "hello.mts"),
      `${HELLO}// @ts-expect-error\ncgi(5);`.replace("cgi(5);", "() => cgi(5);"),
    );
    writeFileSync(
      join(folder, "try.mjs"),
      'import { callApp } from "cgi-helper/testing"; import app from "./hello.mjs"; console.log((await callApp(app)).body);',
    );
    expect(await sh(folder, `${check} && node try.mjs`)).toContain("Hello, WORLD!");
  });

  test("in a fresh clone, a new app builds and passes its test, and paths are taken from where the user stands", async () => {
    const clone = await freshClone();
    await sh(clone, "pnpm cgi-lab new ninth");
    expect(await sh(clone, "NO_COLOR=1 pnpm --filter ninth test")).toMatch(/Score for ninth: 4\/4/);
    await sh(join(clone, "apps/ninth"), "pnpm test && pnpm build");
    expect(readdirSync(join(clone, "public_html/cgi-bin"))).toEqual([
      ".gitignore",
      "ninth.cgi",
      "package.json",
    ]);
    await sh(join(clone, "docs"), "pnpm cgi-lab new work --assignment addup && test -f work/addup.ts");
  });

  test("a starter has its types and its page", async () => {
    const root = copyOfProject();
    await cgiLab(["new", "week 1", "--assignment", "addup"], { root, cwd: root });
    const types = `${labRoot}/node_modules/.bin/tsc -p 'week 1'`;
    await sh(root, types);
    appendFileSync(join(root, "week 1/addup.ts"), "export const slip = () => cgi(5);");
    expect(await sh(root, `! ${types}`)).toMatch(/addup\.ts.*not assignable/);

    const server = await startServe(root);
    onTestFinished(server.stop);
    expect(await get(server.url)).toContain('href="cgi-bin/week-1.cgi"');
    expect(await get(`${server.url}cgi-bin/week-1.cgi`)).toContain("Nothing here yet");
  });

  test("a student installs a handout, solves its assignment, and gets the next ones", async () => {
    const [course, student] = [join(scratch(), "course"), join(scratch(), "student")];
    await cgiLab(["handout", "counter", "--to", course]);
    await sh(course, `git init -q && git add -A && git -c user.name=a -c user.email=a@b commit -qm 1`);
    await sh(course, `git clone -q . ${student}`);
    await sh(student, "CI=true pnpm install");
    const tests = "NO_COLOR=1 pnpm test 2>&1";
    expect(await sh(student, `! ${tests}`)).toMatch(
      /✗ The count starts at 1.*\nScore for counter.*\nNext: /s,
    );

    const server = await startServe(student);
    onTestFinished(server.stop);
    expect(await get(server.url)).toContain('href="cgi-bin/counter.cgi"');
    expect(await get(`${server.url}cgi-bin/counter.cgi`)).toContain("Nothing here yet");
    await server.stop();

    writeFileSync(join(student, "apps/counter/src/main.ts"), CORE_COUNTER);
    expect(await sh(join(student, "apps/counter"), tests)).toMatch(
      /✗ Its headers forbid caching.*Next: the core passes/s,
    );

    const others = findApps().flatMap(({ name }) => (name === "counter" ? [] : name));
    await cgiLab(["handout", ...others, "--to", student]);
    const report = await sh(student, `! ${tests}`);
    const failing = new Set(report.match(/(?<=^Score for )[^:]+(?=: .*core (\d+)\/(?!\1\b))/gm));
    expect([...failing].sort()).toEqual(others.sort());
    writeFileSync(join(student, "apps/environ/src/main.ts"), LOCKING);
    await sh(student, "pnpm typecheck && pnpm build");

    // A solution in another language lies beside the starter.
    const addup = join(student, "apps/addup");
    await sh(addup, `cp ${labRoot}/tests/assignments/solutions/addup.py sum.py && echo 1 > debug.log`);
    await sh(addup, "pnpm cgi-lab check addup --core && pnpm test");
    const [, score] = /addup\.zip, with:\n {2}sum\.py\nMarked sum\.py in it: (\d+)/.exec(
      await sh(addup, "pnpm cgi-lab handin addup"),
    );
    const work = scratch();
    await sh(work, `mkdir -p class/ada && mv ${student}/addup.zip class/ada`);
    await cgiLab(["grade", "addup", "class", "--format", "json"], { cwd: work });
    expect(gradesIn(work, "addup")).toMatchObject([{ source: "sum.py", score: Number(score) }]);

    appendFileSync(join(student, "apps/counter/src/main.ts"), 'import "left-pad";');
    expect(await sh(student, "! pnpm cgi-lab handin counter")).toContain(
      "imports left-pad, which your instructor will lack",
    );
    await sh(student, "pnpm cgi-lab new recipes && rm apps/recipes/checks*.ts");
    expect(await sh(student, "pnpm cgi-lab handin recipes")).toMatch(
      /recipes\.zip, with:[^]*src\/main\.ts\nIt was not marked, since the app has no checks/,
    );
    for (const command of [
      "grade addup .",
      "verify addup",
      "autograder addup --for gradescope",
      "review addup",
    ])
      expect(await sh(student, `! pnpm cgi-lab ${command} 2>&1`)).toContain("the instructor's command");
  });

  test("a handout of the second release is renewed in place, with the student's work and libraries", async () => {
    const [release, student] = [scratch(), join(scratch(), "student")];
    await sh(labRoot, `git archive ad72377 | tar -x -C ${release}`);
    await sh(release, `pnpm cgi-lab handout addup counter --to ${student}`);
    await sh(student, "pnpm add -w pluralize");
    const work = `import "pluralize";\n${CORE_COUNTER}`;
    writeFileSync(join(student, "apps/counter/src/main.ts"), work);

    for (const name of ["addup", "dice"]) await cgiLab(["handout", name, "--to", student]);
    expect(readdirSync(student)).not.toContain("packages");
    expect(readFileSync(join(student, "apps/counter/src/main.ts"), "utf8")).toBe(work);
    await sh(student, "CI=true pnpm install && pnpm --filter counter test");
  });
});
