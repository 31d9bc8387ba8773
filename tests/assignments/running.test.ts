// What a caller can ask of a marking, and what a check can ask of its visitor.
import { existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { appAt, labRoot } from "../../packages/cgi-lab/src/base/lab.ts";
import { assignmentOf, mark, openCopy } from "../../packages/cgi-lab/src/check/assignment.ts";
import {
  core,
  escapesMarkup,
  expectCounting,
  MARKUP,
  validHeader,
} from "../../packages/cgi-lab/src/check/index.ts";
import { noSandbox } from "../../packages/cgi-lab/src/run/sandbox.ts";
import { NODE_PATH, run, scratch, until } from "../support/programs.ts";
import { expectLost, folderOf, SECONDS } from "./marking.ts";

const counterIn = (file) => ({
  "a.sh": `#!/bin/sh\nn=$(($(cat ${file} 2> /dev/null) + 1))\necho $n > ${file}\nprintf 'Content-Type: text/plain\\n\\ntea: %s' $n`,
});
const COUNTER = counterIn("n.txt");
const listOf = (...checks) => ({ name: "a", checks: [validHeader, ...checks] });
const says = (sentence, text, options) =>
  core(sentence, async (visitor) => (await visitor.get()).expectText(text, "Say it."), options);

test("chosen checks run first, after what they need, and each result is told as it comes", async () => {
  const needed = says("B", "tea");
  const told = [];
  const assignment = listOf(says("A", "tea"), needed, {
    ...says("C", "tea", { needs: [needed] }),
    tier: "extra",
  });
  const { results } = await mark(assignment, folderOf(COUNTER), SECONDS, {
    first: ["C"],
    onResult: ({ sentence }) => told.push(sentence),
  });
  expect(told.slice(1)).toEqual(["B", "C", "A"]);
  expect(results.slice(1).map(({ sentence }) => sentence)).toEqual(["A", "B", "C"]);
});

test("a failure names its exchange, and the part of the lesson", async () => {
  const app = appAt(folderOf({ "README.md": "# Tea\n\n## Count the cups\n" }));
  const check = core(
    "It counts.",
    async (visitor) => {
      const pages = [await visitor.get("a=1"), await visitor.get("a=2"), await visitor.get("a=3")];
      pages[1].expectText("tea: 7", "Count.");
    },
    { lesson: "Count the cups" },
  );
  const marking = await mark(assignmentOf(app, [validHeader, check]), folderOf(COUNTER), SECONDS, {
    keepsExchanges: true,
  });
  const [{ failure, exchanges }] = expectLost(marking, "counts");
  expect(failure.lesson).toEqual({
    heading: "Count the cups",
    link: expect.stringMatching(/README\.md#count-the-cups$/),
  });
  const { request, status, run: started } = exchanges[failure.exchange];
  expect([request.target, status, started.variables.QUERY_STRING]).toEqual(["/cgi-bin/a.sh?a=2", 200, "a=2"]);
  expect(started.outcome.stdout.toString()).toMatch(/tea: 2$/);
});

test("a signal ends the run and its process", async () => {
  const pidFile = join(scratch(), "pid");
  const folder = folderOf({
    "a.sh": `#!/bin/sh\necho $$ > ${pidFile}.new\nmv ${pidFile}.new ${pidFile}\nexec sleep 600`,
  });
  const cancel = new AbortController();
  const marking = mark(listOf(), folder, 600, { signal: cancel.signal });
  await until(() => existsSync(pidFile), "the script's start");
  cancel.abort(new Error("saved again"));
  await expect(marking).rejects.toThrow("saved again");
  expect(() => process.kill(Number(readFileSync(pidFile, "utf8")), 0)).toThrow("ESRCH");
});

test("an open copy keeps what it stores", async () => {
  const folder = folderOf(COUNTER);
  const room = noSandbox.roomFor(folder);
  const copy = await openCopy(listOf(), folder, room, SECONDS);
  const request = { method: "GET", target: copy.address.pathname, headers: [], body: Buffer.alloc(0) };
  await copy.answer(request);
  expect((await copy.answer(request)).body.toString()).toBe("tea: 2");
  copy.close();
  await room.close();
  expect(existsSync(join(folder, "n.txt"))).toBe(false);
});

test.each(["n.txt", "$CGI_DATA_DIR/n.txt"])("writeData and readData work with data in %s", async (file) => {
  const check = core("It goes on.", async (visitor) => {
    visitor.writeData("n.txt", "41\n");
    const page = (await visitor.get()).expectText("tea: 42", "Read it.");
    page.expect(visitor.readData("n.txt") === "42\n", "42 in the file", "Write it.");
  });
  expectLost(await mark(listOf(check), folderOf(counterIn(file)), SECONDS));
});

test("each round of the markup check meets a fresh copy", async () => {
  const counts = core("It counts.", (visitor) => expectCounting(() => visitor.get(), "Count."));
  const escapes = escapesMarkup(async (visitor) => [
    (await visitor.get({ a: MARKUP })).expectText("tea: 1", "Count."),
  ]);
  expectLost(await mark(listOf(counts, escapes), folderOf(COUNTER), SECONDS));
});

test("a hidden check that the app cannot pass fails the app's own test", async () => {
  const imports = 'import { core, validHeader } from "@cgi-lab/cli/checks";';
  const cwd = folderOf({
    ...COUNTER,
    "package.json": '{ "type": "module" }',
    "checks.ts": `${imports}\nexport default [validHeader];`,
    "hidden-checks.ts": `${imports}\nexport default [core("It pours coffee.", async (visitor) => (await visitor.get()).expectText("coffee", "Pour."))];`,
    "checks.test.ts": readFileSync(join(labRoot, "apps/addup/checks.test.ts"), "utf8"),
  });
  mkdirSync(join(cwd, "node_modules/@cgi-lab"), { recursive: true });
  symlinkSync(join(labRoot, "packages/cgi-lab"), join(cwd, "node_modules/@cgi-lab/cli"));
  const { code, stdout, stderr } = await run(join(labRoot, "node_modules/.bin/vitest"), ["run"], {
    cwd,
    env: { PATH: NODE_PATH, NO_COLOR: "1" },
  });
  expect([code, stdout + stderr]).toEqual([
    1,
    expect.stringMatching(/1 failed \| 1 passed[^]*It pours coffee/),
  ]);
});
