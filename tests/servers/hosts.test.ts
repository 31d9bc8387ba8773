import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { cgiLab, copyOfProject, startServe } from "../support/command.ts";
import { http } from "../support/http.ts";
import { APPS, buildApp, buildProgram, inParallel, run, scratch, writeScript } from "../support/programs.ts";
import {
  documented,
  giveToServer,
  program,
  startApache,
  startApacheWithFcgid,
  startBusybox,
  startLighttpd,
  startNginx,
  startSpawnFcgi,
} from "../support/servers.ts";
import { tour } from "../support/tour.ts";

const CHUNKED = { body: ["FirstNumber=1&Second", "Number=2"] };
let reference;

beforeAll(async () => {
  const server = await startServe(copyOfProject());
  reference = await tour(server.url).finally(server.stop);
});

async function forThisTest(starting) {
  const server = await starting;
  onTestFinished(server.stop);
  return server;
}

async function deployedSite(...args) {
  const home = scratch();
  expect((await cgiLab(["deploy", "--to", join(home, "site"), ...args])).code).toBe(0);
  giveToServer(join(home, "cgi-data"));
  return join(home, "site");
}

test("under Apache, executables that were copied alone give what cgi-lab serve gives", async () => {
  const site = join(giveToServer(scratch()), "public_html");
  for (const name of APPS) await buildApp(name, join(site, "cgi-bin"));
  const server = await forThisTest(startApache(documented("Apache without suEXEC", site)));
  expect(await tour(server.url)).toEqual(reference);
  expect(server.log()).not.toContain("ERR:");
});

test.each([
  ["Apache without suEXEC", startApache, 200],
  ["lighttpd", startLighttpd, 200],
  ["busybox httpd", startBusybox, 411],
  ["nginx with fcgiwrap", startNginx, 200],
])("%s gives what cgi-lab serve gives", async (name, startServer, chunkedStatus) => {
  const [site, sockets] = [await deployedSite(), giveToServer(scratch())];
  if (name.includes("fcgiwrap"))
    await forThisTest(startSpawnFcgi(join(sockets, "fcgiwrap.socket"), [program("fcgiwrap")]));
  const { url } = await forThisTest(startServer(documented(name, site, sockets)));
  expect(await tour(url)).toEqual(reference);
  expect((await http(url, "")).body).toContain("The CGI course");
  const chunked = await http(url, "cgi-bin/addup.cgi", CHUNKED);
  expect([chunked.status, chunked.body.includes("1 plus 2 is 3")]).toEqual([
    chunkedStatus,
    chunkedStatus === 200,
  ]);
});

test("Apache with mod_fcgid gives the same, and keeps the count exact beside plain CGI", async () => {
  const site = await deployedSite("--fastcgi");
  const { url } = await forThisTest(startApacheWithFcgid(site));
  expect(await tour(url, "fcgi")).toEqual(reference);
  expect((await http(url, "cgi-bin/environ.fcgi")).body).toContain("Environment");
  expect((await http(url, "cgi-bin/addup.fcgi", CHUNKED)).body).toContain("1 plus 2 is 3");
  await inParallel(200, 8, (n) => http(url, `cgi-bin/counter.${n % 10 ? "fcgi" : "cgi"}`));
  expect(readFileSync(join(site, "../cgi-data/access_count.dat"), "utf8")).toBe("202\n");
});

test.each([
  ["nginx with spawn-fcgi", startNginx],
  ["lighttpd with spawn-fcgi", startLighttpd],
])("%s counts exactly", async (name, startServer) => {
  const [site, sockets] = [await deployedSite("counter", "--fastcgi"), giveToServer(scratch())];
  await forThisTest(startSpawnFcgi(join(sockets, "counter.socket"), [join(site, "cgi-bin/counter.fcgi")]));
  const { url } = await forThisTest(startServer(documented(name, site, sockets)));
  const count = async () =>
    JSON.parse((await http(url, "cgi-bin/counter.fcgi", { headers: { Accept: "application/json" } })).body)
      .count;
  expect((await inParallel(300, 30, count)).sort((a, b) => a - b)).toEqual(
    Array.from({ length: 300 }, (_, n) => n + 1),
  );
  expect((await http(url, "cgi-bin/counter.cgi")).status).toBeGreaterThanOrEqual(400);
});

test("Apache passes on NPH output, credentials and a server-side include, and takes our .htaccess", async () => {
  const site = await deployedSite("addup", "--htaccess");
  const script = await buildProgram(
    "export default h.cgi((r) => h.reply(h.html`<i>${r.credentials?.user}</i>`, { status: r.submitted ? 202 : 200 }));",
  );
  for (const name of ["nph-who.cgi", "who.cgi"])
    writeScript(join(site, "cgi-bin", name), readFileSync(script));
  writeScript(join(site, "page.shtml"), '[<!--#include virtual="cgi-bin/who.cgi" -->]', 0o644);
  const settings = `DocumentRoot ${site}\n<Directory ${site}>\nRequire all granted\nAllowOverride Options FileInfo\nOptions +Includes\nAddOutputFilter INCLUDES .shtml\nCGIPassAuth On\n</Directory>`;
  const { url } = await forThisTest(startApache(settings, ["include"]));
  const headers = { Authorization: `Basic ${btoa("ada:x")}` };
  expect(await http(url, "cgi-bin/nph-who.cgi?x", { headers })).toMatchObject({
    status: 202,
    body: "<i>ada</i>",
  });
  expect((await http(url, "page.shtml", { headers })).body).toBe("[<i>ada</i>]");
});

test("cgi-lab serve runs Perl, Tcl and PHP, and its inspector's curl command repeats a request", async () => {
  const root = copyOfProject();
  mkdirSync(join(root, "public_html/cgi-bin"));
  const drop = (name, text) => writeScript(join(root, "public_html/cgi-bin", name), text);
  drop(
    "a.pl",
    `#!${program("perl")}\nuse CGI; my $q = CGI->new; print $q->header("text/plain"), unpack("H*", $q->param("a")), $q->http("X-A");`,
  );
  drop(
    "a.tcl",
    `#!${program("tclsh")}\nputs "Content-Type: text/plain\\n\\n[read stdin $env(CONTENT_LENGTH)]"`,
  );
  writeScript(join(root, "public_html/cgi-bin/a.php"), '<?php session_start(); echo $_POST["a"];', 0o644);
  drop("broken.pl", `#!${program("perl")}\nprint "x" print;`);
  const { url } = await forThisTest(startServe(root));
  expect((await http(url, "cgi-bin/a.pl?[x]", { body: "a='$x\0é%25", headers: { "X-A": `"'` } })).body).toBe(
    `27247800c3a925"'`,
  );
  expect((await http(url, "cgi-bin/a.tcl", { body: "a=1" })).body).toBe("a=1\n");
  expect((await http(url, "cgi-bin/a.php?-s", { body: "a=1" })).body).toBe("1");
  expect((await http(url, "cgi-bin/broken.pl")).body).toMatch(/syntax error at .*broken\.pl line 2/);

  const shown = /<pre id="curl">(.*?)<\/pre>/s.exec((await http(url, "_lab/1")).body)[1];
  const command = shown.replaceAll("&#39;", "'").replaceAll("&quot;", '"').replace("curl", program("curl"));
  expect((await run("sh", ["-c", command], { env: {} })).stdout).toMatch(/\r\n\r\n27247800c3a925"'$/);
});
