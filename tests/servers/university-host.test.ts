import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { labRoot } from "../../packages/cgi-lab/src/lab.ts";
import { cgiLab, commandIn } from "../support/command.ts";
import { http } from "../support/http.ts";
import { NODE_PATH, run, scratch } from "../support/programs.ts";
import { documented, program, startApache } from "../support/servers.ts";
import { tour } from "../support/tour.ts";

const user = `cgilab${process.pid}`;
const home = `/home/${user}`;
const OK = String.raw`printf 'Content-Type: text/plain\n\nok'`;
const script = (text) => `printf '%s\\n' '${text.replaceAll("'", `'\\''`)}' > x.cgi`;

// It makes a system user, which only CI may do. There it needs root, and fails without.
describe.runIf(process.env.CI)("Apache with mod_userdir and suEXEC", () => {
  let server, account;
  const asUser = (command, cwd = home) =>
    run("sh", ["-c", command], { ...account, cwd, env: { HOME: home, PATH: NODE_PATH } });

  beforeAll(async () => {
    execFileSync(program("useradd"), ["--create-home", "--user-group", user]);
    chmodSync(home, 0o711);
    account = { uid: statSync(home).uid, gid: statSync(home).gid };
    // The checkout may lie where the user cannot read it.
    const root = join(scratch(), "lab");
    cpSync(labRoot, root, {
      recursive: true,
      verbatimSymlinks: true,
      filter: (path) => !path.endsWith("/.git"),
    });
    execFileSync("chmod", ["-R", "a+rX", root]);
    expect(await asUser(`umask 002; node ${commandIn(root)} deploy`)).toMatchObject({ code: 0, stderr: "" });
    expect((await asUser(`node ${commandIn(root)} doctor public_html`)).stdout).toContain(
      "All is well with 8 scripts",
    );
    server = await startApache(
      `${documented("Apache with mod_userdir and suEXEC", "")}\nCGIDScriptTimeout 5`,
      ["userdir", "suexec"],
    );
  });

  afterAll(async () => {
    await server?.stop();
    execFileSync(program("userdel"), ["--force", "--remove", user], { stdio: "ignore" });
  });

  test("all eight apps work at /~user/, as that user, and no data file can be fetched", async () => {
    await tour(`${server.url}~${user}/`);
    expect((await http(server.url, `~${user}/`)).body).toContain("The CGI course");
    expect(readdirSync(`${home}/cgi-data`)).toEqual([
      "access_count.dat",
      "chatfile",
      "visitors.dat",
      "visitors.num",
    ]);
    expect(statSync(`${home}/cgi-data/chatfile`).uid).toBe(account.uid);
  });

  const node = `#!${process.execPath}\nconsole.log("Content-Type: text/plain\\n\\nok")`;
  const perl = 'use strict;\nmy $page = "ok";\nprint "Content-Type: text/plain\\n\\n$page";';

  // Each spoils a sound script in a folder of its own. The last column says whether the remedy is a command.
  test.each([
    ["execute bit", "chmod 644 x.cgi", 500, true],
    ["writable by others", "chmod 775 x.cgi", 500, true],
    ["writable by others", "chmod 757 .", 500, true],
    ["owner", "chown nobody x.cgi", 500, true],
    ["owner", "chgrp nogroup x.cgi", 500, true],
    ["setuid", "chmod u+s x.cgi", 500, true],
    ["symbolic link", "mv x.cgi real && ln -s real x.cgi", 500, true],
    ["unsearchable folder", "chmod 700 .", 403, true],
    ["interpreter", script(`#!/usr/local/gnu/perl5\n${perl}`), 500, true],
    ["interpreter", script(perl), 500, true],
    ["interpreter", script(`#!/bin/sh\n${perl}`), 500, true],
    ["interpreter", script(`#!/usr/bin/env nosuchlanguage\n`), 500, false],
    ["carriage return", "sed -i 's/$/\\r/' x.cgi", 500, true],
    ["byte-order mark", "sed -i '1s/^/\\xef\\xbb\\xbf/' x.cgi", 500, true],
    ["module parent", `${script(node)}; echo '{"type": "module"}' > package.json`, 500, true],
    ["no output", script("#!/bin/sh"), 500, false],
    ["text before the header", script(`#!/bin/sh\necho Starting up\n${OK}`), 500, false],
    ["no blank line", script("#!/bin/sh\necho Content-Type: text/html\necho '<p>'"), 500, false],
    ["hang", script("#!/bin/sh\nexec sleep 20"), 504, false],
    ["crash", script("#!/usr/bin/perl\ndie 'oops';"), 500, false],
  ])("Apache fails and doctor says %s: %#", async (cause, spoil, status, mendable) => {
    const folder = (await asUser("mktemp -d -p public_html/cgi-bin 'case XXXXXX'")).stdout.trim();
    const path = join(home, folder, "x.cgi");
    const visit = async () =>
      (await http(server.url, encodeURI(`~${user}/${folder.replace("public_html/", "")}/x.cgi`))).status;
    await asUser(`${script(`#!/bin/sh\n${OK}`)}; chmod 755 . x.cgi`, join(home, folder));
    expect(await visit()).toBe(200);

    await run("sh", ["-c", spoil], { cwd: join(home, folder) });
    const { stdout, code } = await cgiLab(["doctor", path, "--timeout", "3"]);
    expect([await visit(), code, stdout]).toEqual([status, 1, expect.stringContaining(`  ✗ ${cause}\n`)]);
    if (!mendable) return;

    const remedy = /Mend: (.*)/.exec(stdout)[1];
    await (cause === "owner" ? run("sh", ["-c", remedy]) : asUser(remedy));
    expect([await visit(), (await cgiLab(["doctor", path])).code]).toEqual([200, 0]);
  });

  test.each([
    ["unwritable data", "chmod 500 cgi-data", "cgi-bin/counter.cgi", 500],
    [
      "web-readable data",
      "mv cgi-data public_html/ && ln -s public_html/cgi-data . && chmod -R a+rX cgi-data/",
      "cgi-data/chatfile",
      200,
    ],
  ])("Apache shows and doctor says %s", async (cause, spoil, path, status) => {
    const doctor = () => cgiLab(["doctor", `${home}/public_html/cgi-bin/counter.cgi`]);
    await asUser(spoil);
    const { stdout } = await doctor();
    expect([(await http(server.url, `~${user}/${path}`)).status, stdout]).toEqual([
      status,
      expect.stringContaining(`✗ ${cause}\n`),
    ]);
    await asUser(/Mend: (.*)/.exec(stdout)[1]);
    expect([(await doctor()).code, readFileSync(`${home}/cgi-data/access_count.dat`, "utf8")]).toEqual([
      0,
      "2\n",
    ]);
  });
});
