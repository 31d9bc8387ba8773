import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { once } from "node:events";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { loadAssignment, mark } from "../../packages/cgi-lab/src/check/assignment.ts";
import { findApp, findApps } from "../../packages/cgi-lab/src/base/lab.ts";
import { cgiLab } from "../support/command.ts";
import { scratch, writeScript } from "../support/programs.ts";
import { documented, giveToServer, startApache } from "../support/servers.ts";

const home = scratch();
const site = join(home, "site");
let apache;

const urlOf = (name) => `${apache.url}cgi-bin/${name}.cgi`;

beforeAll(async () => {
  expect((await cgiLab(["deploy", "--to", site])).code).toBe(0);
  giveToServer(join(home, "cgi-data"));
  apache = await startApache(documented("Apache without suEXEC", site));
});

afterAll(() => apache?.stop());

test.each(findApps().map(({ name }) => name))(
  "%s passes by its URL, and again on the data that this left",
  { timeout: 300_000 },
  async (name) => {
    const assignment = await loadAssignment(findApp(name));
    for (let run = 0; run < 2; run++) {
      const { problem, results, leftOut = [] } = await mark(assignment, urlOf(name), 30, { seed: "same" });
      expect(problem).toBeUndefined();
      const [passed, rest] = [true, false].map((so) =>
        results.filter(({ status }) => (status === "passed") === so),
      );
      expect(rest).toMatchObject(leftOut.map((sentence) => ({ sentence, status: "skipped", weight: 0 })));
      expect(passed.length).toBeGreaterThan(rest.length);
    }
  },
);

test("a guestbook that only shows an earlier run's entries gets nothing for them", async () => {
  const { checks } = await loadAssignment(findApp("guestbook"));
  const storing = checks.find(({ sentence }) => sentence.includes("punctuation"));
  const statusAt = async (name) =>
    (await mark({ name: "guestbook", checks: [storing] }, urlOf(name), 30, { seed: "same" })).results[0]
      .status;
  expect(await statusAt("guestbook")).toBe("passed");
  const page = (await (await fetch(urlOf("guestbook"))).text()).replaceAll("guestbook.cgi", "frozen.cgi");
  writeScript(
    join(site, "cgi-bin/frozen.cgi"),
    `#!/bin/sh\ncat <<'END'\nContent-Type: text/html\n\n${page}\nEND\n`,
  );
  expect(await statusAt("frozen")).toBe("failed");
});

test("a form and a redirect that lead to another origin are not followed", async () => {
  let visits = 0;
  const other = createServer((_, response) => (visits++, response.end())).listen(0, "127.0.0.1");
  onTestFinished(() => other.close());
  await once(other, "listening");
  const away = `http://127.0.0.1:${other.address().port}/`;
  const form = `<form action="${away}"><input name="FirstNumber"><input name="SecondNumber"></form>`;
  writeScript(
    join(site, "cgi-bin/away.cgi"),
    `#!/bin/sh\n[ -n "$QUERY_STRING$CONTENT_LENGTH" ] && echo 'Location: ${away}'\nprintf 'Content-Type: text/html\\n\\n${form}'\n`,
  );
  const { code, stdout } = await cgiLab(["check", "addup", urlOf("away")]);
  expect(stdout.split("\n")[0]).toContain(`will post test entries to ${urlOf("away")}`);
  expect([code, visits]).toEqual([1, 0]);
});

test("grade marks a list of URLs, and leaves a wrong address not marked", async () => {
  const cwd = scratch();
  writeFileSync(join(cwd, "urls.csv"), `student,url\nada,${urlOf("addup")}\nbob,${urlOf("nothing")}\n`);
  expect((await cgiLab(["grade", "addup", "urls.csv", "--format", "json"], { cwd })).stderr).toContain(
    "will post",
  );
  // A mark that needs a look comes first.
  const [bob, ada] = JSON.parse(readFileSync(join(cwd, "addup-grades.json"), "utf8")).students;
  expect(ada.score).toBe(ada.maxScore);
  expect(bob).toMatchObject({ score: null, notMarked: expect.stringContaining("404") });
});
