import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { chmodSync, cpSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { labRoot } from "../../packages/cgi-lab/src/base/lab.ts";
import { shellQuote } from "../../packages/cgi-lab/src/base/text.ts";
import { commandIn } from "../support/command.ts";
import { http } from "../support/http.ts";
import { buildProgram, NODE_PATH, run, scratch } from "../support/programs.ts";
import { documented, program, startApache } from "../support/servers.ts";
import { tour } from "../support/tour.ts";

const OK = String.raw`printf 'Content-Type: text/plain\n\nok'`;
const script = (text, name = "x.cgi") => `printf '%s\\n' ${shellQuote(text)} > ${name}`;

let server, command;
const users = [];

/** A new system user, with what a test does as that user, to that user's site, or as the administrator. */
function newStudent() {
  const name = `cgilab${randomBytes(4).toString("hex")}`;
  const home = `/home/${name}`;
  execFileSync(program("useradd"), ["--create-home", "--user-group", name]);
  users.push(name);
  chmodSync(home, 0o711);
  const id = (flag) => Number(execFileSync("id", [flag, name]));
  const env = { HOME: home, USER: name, PATH: `${NODE_PATH}:/usr/sbin` };
  const sh = (line, cwd = home) => run("sh", ["-c", line], { uid: id("-u"), gid: id("-g"), cwd, env });
  const asRoot = (line, cwd = home) => run("sh", ["-c", `sudo() { "$@"; }; ${line}`], { cwd, env });
  const doctor = (path) => sh(`${command} doctor ${shellQuote(path)} --timeout 5`);
  const visit = (path, call?) => http(server.url, encodeURI(`~${name}/${path}`), call);

  /** Applies each remedy exactly as it is printed. */
  async function mend(report) {
    for (const [, remedy] of report.matchAll(/^ *Mend: (.*)/gm)) {
      const { code, stderr } = await (remedy.startsWith("sudo ") ? asRoot : sh)(remedy);
      expect(code, `${remedy}\n${stderr}`).toBe(0);
    }
  }
  return { name, home, sh, asRoot, doctor, visit, mend };
}

// It makes system users, which only CI may do. There it needs root, and fails without.
describe.runIf(process.env.CI)("Apache with mod_userdir and suEXEC", () => {
  let ada;

  beforeAll(async () => {
    // The checkout may lie where a user cannot read it.
    const root = join(scratch(), "lab");
    cpSync(labRoot, root, {
      recursive: true,
      verbatimSymlinks: true,
      filter: (path) => !path.endsWith("/.git"),
    });
    execFileSync("chmod", ["-R", "a+rX", root]);
    command = `node ${commandIn(root)}`;
    ada = newStudent();
    expect(await ada.sh(`umask 002; ${command} deploy`)).toMatchObject({ code: 0, stderr: "" });
    expect((await ada.doctor("public_html")).stdout).toMatch(/All is well with \d+ scripts/);
    server = await startApache(
      `${documented("Apache with mod_userdir and suEXEC", "")}\nCGIDScriptTimeout 10`,
      ["userdir", "suexec"],
    );
  });

  afterAll(async () => {
    await server?.stop();
    for (const name of users)
      execFileSync(program("userdel"), ["--force", "--remove", name], { stdio: "ignore" });
  });

  test("all the apps work at /~user/, as that user, and their data lies outside the site", async () => {
    await tour(`${server.url}~${ada.name}/`);
    expect((await ada.visit("")).body).toContain("The CGI course");
    expect(readdirSync(`${ada.home}/cgi-data`)).toEqual(
      expect.arrayContaining(["access_count.dat", "chatfile", "visitors.dat", "visitors.num"]),
    );
    expect(statSync(`${ada.home}/cgi-data/chatfile`).uid).toBe(statSync(ada.home).uid);
  });

  test("demandLogin lets the right password in", async () => {
    const login = await buildProgram(
      'export default h.cgi((r) => r.credentials?.password === "right" ? h.json(1) : h.demandLogin("Lab"));',
      { node: process.execPath },
    );
    await ada.sh(`install -m 755 ${login} public_html/cgi-bin/login.cgi`);
    const statusWith = async (password) =>
      (
        await ada.visit("cgi-bin/login.cgi", {
          headers: { Authorization: `Basic ${btoa(`ada:${password}`)}` },
        })
      ).status;
    expect([await statusWith("wrong"), await statusWith("right")]).toEqual([401, 200]);
  });

  const node = `#!${process.execPath}\nconsole.log("Content-Type: text/plain\\n\\nok")`;
  const perl = 'use strict;\nmy $page = "ok";\nprint "Content-Type: text/plain\\n\\n$page";';
  const python2 = 'import os\nprint "Content-Type: text/plain"\nprint\nprint """o%s\n""" % "k"';
  const tcl = 'set page [list ok]\nputs "Content-Type: text/plain\\n\\n$page"';
  const crlf = (name = "x.cgi") => `sed -i 's/$/\\r/' ${name}`;
  const wrapper = (call, line, mode = 755) =>
    `${script(`#!/bin/sh\n${call}`)}; ${script(`${line}\n${tcl}`, "in.tcl")}; chmod ${mode} in.tcl`;
  const library = (load, name) => `${script(`#!/usr/bin/perl\n${load};\n${perl}`)}; ${script("1;", name)}`;

  // Each spoils a sound script in a folder of its own. The last column says whether the remedy is a command.
  test.each([
    ["execute bit", "chmod 644 x.cgi", 500, true],
    ["writable by others", "chmod 775 x.cgi", 500, true],
    ["writable by others", "chmod 757 .", 500, true],
    ["writable by others", "setfacl -m u:nobody:rwx x.cgi", 500, true],
    ["owner", "chown nobody x.cgi", 500, true],
    ["owner", "chgrp nogroup x.cgi", 500, true],
    ["setuid", "chmod u+s x.cgi", 500, true],
    ["symbolic link", "mv x.cgi real && ln -s real x.cgi", 500, true],
    ["symbolic link", 'mv "$PWD" ~/away && ln -s ~/away "$PWD"', 500, true],
    ["unsearchable folder", "chmod 700 .", 403, true],
    ["unsearchable folder", "chmod 700 . && setfacl -m u:nobody:x .", 403, true],
    ["unsearchable folder", "setfacl -m u:www-data:- .", 403, true],
    ["interpreter", script(`#!/usr/local/gnu/perl5\n${perl}`), 500, true],
    ["interpreter", script(perl), 500, true],
    ["interpreter", script(`\n#!/usr/bin/perl -w\n${perl}`), 500, true],
    ["interpreter", script(`#!/bin/sh\n${perl}`), 500, true],
    ["interpreter", script(`#!/usr/bin/env perl -w\n${perl}`), 500, true],
    ["interpreter", script(`#!/usr/bin/perl -\n${perl}`), 500, true],
    ["interpreter", script(`#!/bin/sh\nwords=(a b)\n${OK}`), 500, true],
    ["interpreter", `${script(`#!/usr/local/bin/perl -\n${perl}`)}; ${crlf()}`, 500, true],
    ["interpreter", script(`#!/usr/bin/env nosuchlanguage\n`), 500, false],
    ["carriage return", crlf(), 500, true],
    ["carriage return", `${script(`#!/bin/sh -e\n${OK}`)}; ${crlf()}`, 500, true],
    ["byte-order mark", "sed -i '1s/^/\\xef\\xbb\\xbf/' x.cgi", 500, true],
    [
      "byte-order mark",
      `${script(`#!/usr/bin/perl -\n${perl}`)}; ${crlf()}; sed -i '1s/^/\\xef\\xbb\\xbf/' x.cgi`,
      500,
      true,
    ],
    ["byte-order mark", `${crlf()}; iconv -t UTF-16 x.cgi > y; cat y > x.cgi; rm y`, 500, true],
    ["module parent", `${script(node)}; echo '{"type": "module"}' > package.json`, 500, true],
    ["library path", library('require "lib.pl"', "lib.pl"), 500, true],
    ["library path", library("use Mine", "Mine.pm"), 500, true],
    ["library path", `${library("require 'helper'", "helper")}; sed -i '1s/usr/opt/' x.cgi`, 500, true],
    [
      "library path",
      `${script("#!/usr/bin/ruby\nrequire 'mine'")}; ${script('puts "Content-Type: text/plain", "", "ok"', "mine.rb")}`,
      500,
      true,
    ],
    ["Python 2", script(`#!/usr/bin/python3\n${python2}`), 500, true],
    ["Python 2", script(`#!/opt/bin/python2.7\n${python2}`), 500, true],
    ["execute bit", wrapper("exec ./in.tcl", "#!/usr/bin/tclsh", 644), 500, true],
    [
      "execute bit",
      `${wrapper("HERE/in.tcl", "#!/usr/bin/tclsh", 644)}; sed -i "s|HERE|'$PWD'|" x.cgi`,
      500,
      true,
    ],
    ["interpreter", wrapper("./in.tcl", "#!/usr/local/bin/tclsh7.6"), 500, true],
    ["carriage return", `${wrapper("./in.tcl", "#!/usr/bin/tclsh")}; ${crlf("in.tcl")}`, 500, true],
    ["bare name", wrapper("in.tcl", "#!/usr/bin/tclsh"), 500, true],
    ["inner command", script("#!/bin/sh\nnosuchcommand"), 500, false],
    ["no output", script("#!/bin/sh"), 500, false],
    ["text before the header", script(`#!/bin/sh\necho Starting up\n${OK}`), 500, false],
    ["no blank line", script("#!/bin/sh\necho Content-Type: text/html\necho '<p>'"), 500, false],
    ["hang", script("#!/bin/sh\nexec sleep 30"), 504, false],
    ["crash", script("#!/usr/bin/perl\ndie 'oops';"), 500, false],
  ])("Apache fails and doctor says %s: %#", async (cause, spoil, status, mendable) => {
    const folder = (await ada.sh("mktemp -d -p public_html/cgi-bin 'case XXXXXX'")).stdout.trim();
    const visit = () => ada.visit(`${folder.replace("public_html/", "")}/x.cgi`);
    const doctor = () => ada.doctor(`${folder}/x.cgi`);
    await ada.sh(`${script(`#!/bin/sh\n${OK}`)}; chmod 755 . x.cgi`, join(ada.home, folder));
    expect((await visit()).status).toBe(200);

    await (cause === "owner" ? ada.asRoot : ada.sh)(spoil, join(ada.home, folder));
    const [before, { stdout, code }] = await Promise.all([visit(), doctor()]);
    expect([before.status, code, stdout]).toEqual([status, 1, expect.stringContaining(`  ✗ ${cause}\n`)]);
    if (!mendable) return;

    await ada.mend(stdout);
    const after = await visit();
    expect([after.status, after.body.trim(), (await doctor()).code], stdout).toEqual([200, "ok", 0]);
  });

  const COUNTER = "cgi-bin/counter.cgi";
  const countOf = async (student) =>
    JSON.parse((await student.visit(COUNTER, { headers: { Accept: "application/json" } })).body).count;
  const linked = (path) => `install -d -o $USER -g $USER ${path} && ln -s ${path} public_html`;

  test.each([
    ["public_html is a link", () => linked(join(scratch(), "ada")), "public_html"],
    [
      "the site is named by the link's target",
      () => linked(join(scratch(), "ada")),
      "$(realpath public_html)",
    ],
    ["an ACL opens the home", () => "chmod 700 . && setfacl -m u:www-data:x .", "public_html"],
    ["the server's group opens the home", () => "chmod 710 . && chgrp www-data .", "public_html"],
    [
      "cgi-bin is a link within the site",
      () => "install -d -o $USER -g $USER public_html public_html/bin && ln -s bin public_html/cgi-bin",
      "public_html",
    ],
  ])("deploy, doctor and Apache are all content where %s", async (_, prepare, site) => {
    const student = newStudent();
    expect((await student.asRoot(prepare())).code).toBe(0);
    const { stdout } = await student.sh(`${command} deploy counter --to ${site}`);
    expect(stdout).toContain(`${student.home}/cgi-data`);
    expect(stdout).not.toContain("✗");
    expect([await countOf(student), await countOf(student)]).toEqual([1, 2]);
    expect(readFileSync(`${student.home}/cgi-data/access_count.dat`, "utf8")).toBe("2\n");
    expect((await student.sh(`${command} doctor ${site}`)).stdout).toContain("All is well");
  });

  const own = (path) => `chown -hR $USER: ${path}`;
  const OLD = "public_html/cgi-bin/access_count.dat";

  // The count stands at 1 when each of these spoils the site. The last column is the count after the remedy.
  test.each([
    ["system account", "usermod -g staff $USER && chgrp -R staff .", COUNTER, 500, 2],
    ["symbolic link", "mv public_html/cgi-bin bin && ln -s ../bin public_html/cgi-bin", COUNTER, 500, 2],
    ["unwritable data", "chmod 500 cgi-data", COUNTER, 500, 2],
    ["unwritable data", "chown -R www-data: cgi-data && chmod 770 cgi-data", COUNTER, 500, 2],
    ["unwritable data", "rm -r cgi-data && chmod u-w .", COUNTER, 500, 1],
    ["web-readable data", `rm cgi-data/*; echo 4710 > ${OLD}; ${own(OLD)}`, COUNTER, 500, 4711],
    ["web-readable data", `echo 4710 > ${OLD}; ${own(OLD)}`, "cgi-bin/access_count.dat", 200, 2],
    [
      "web-readable data",
      "mv cgi-data public_html/ && ln -s public_html/cgi-data . && chmod -R a+rX cgi-data/",
      "cgi-data/access_count.dat",
      200,
      2,
    ],
  ])("Apache shows and doctor says %s: %#", async (cause, spoil, path, status, count) => {
    const student = newStudent();
    await student.sh(`${command} deploy counter`);
    expect(await countOf(student)).toBe(1);
    expect((await student.asRoot(spoil)).code).toBe(0);
    const { stdout } = await student.doctor("public_html");
    expect([(await student.visit(path)).status, stdout]).toEqual([
      status,
      expect.stringContaining(`✗ ${cause}\n`),
    ]);

    await student.mend(stdout);
    expect([(await student.doctor("public_html")).code, await countOf(student)], stdout).toEqual([0, count]);
    if (path !== COUNTER) expect((await student.visit(path)).status).toBe(404);
  });

  test("data that a script opens in its own folder is hidden where it lies", async () => {
    const folder = "public_html/cgi-bin/own";
    const reader = script(`#!/bin/sh\n${OK}; cat chatfile`);
    await ada.sh(
      `umask 022; mkdir ${folder}; cd ${folder}; ${reader}; chmod 755 x.cgi; printf '!' > chatfile`,
    );
    expect((await ada.visit("cgi-bin/own/chatfile")).body).toBe("!");
    await ada.mend((await ada.doctor(folder)).stdout);
    expect((await ada.visit("cgi-bin/own/chatfile")).status).toBe(403);
    expect([(await ada.visit("cgi-bin/own/x.cgi")).body, (await ada.doctor(folder)).code]).toEqual([
      "ok!",
      0,
    ]);
  });
});
