import { appendFileSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cgiLab, commandIn, copyOfProject } from "../support/command.ts";
import { run, runCgi, scratch, writeScript } from "../support/programs.ts";

const text = (...path) => readFileSync(join(...path), "utf8");

test.each(["000", "077"])(
  "under umask %s and a module parent, it installs a site that doctor finds well",
  async (umask) => {
    const home = scratch();
    writeFileSync(join(home, "package.json"), '{ "type": "module" }');
    const env = { ...process.env, HOME: home };
    expect(
      (
        await run("sh", ["-c", `umask ${umask}; "$0" "$1" deploy counter`, process.execPath, commandIn()], {
          env,
        })
      ).code,
    ).toBe(0);

    const paths = [
      "public_html",
      "public_html/cgi-bin",
      "public_html/cgi-bin/counter.cgi",
      "public_html/source",
      "public_html/index.html",
      "cgi-data",
    ];
    expect(paths.map((path) => (statSync(join(home, path)).mode & 0o777).toString(8))).toEqual([
      "755",
      "755",
      "755",
      "755",
      "644",
      "700",
    ]);
    expect(readdirSync(join(home, "public_html/cgi-bin"))).toEqual(["counter.cgi", "package.json"]);
    expect(text(home, paths[2]).split("\n")[0]).toBe(`#!${process.execPath}`);
    // The system's temporary folder may itself be closed to a server, as on macOS.
    expect(
      (await cgiLab(["doctor", join(home, "public_html")])).stdout.match(/^ {2}✗ (?!unsearchable).*/gm),
    ).toBeNull();
    expect(readdirSync(join(home, "cgi-data"))).toEqual([]);
  },
);

test("it updates its own files, keeps the student's unless forced, and never touches data", async () => {
  const [root, home] = [copyOfProject(), scratch()];
  const site = join(home, "www");
  const deploy = (...args) => cgiLab(["deploy", "counter", "--to", site, ...args], { root });
  writeScript(join(site, "index.html"), "mine", 0o644);
  await deploy();
  await runCgi(join(site, "cgi-bin/counter.cgi"));
  appendFileSync(join(site, "race.html"), "edited here");
  appendFileSync(join(root, "public_html/addup.html"), "newer");

  expect((await deploy()).stdout).toMatch(/update +addup\.html.*keep +index\.html.*keep +race\.html/s);
  expect([text(site, "index.html"), text(site, "addup.html").endsWith("newer")]).toEqual(["mine", true]);
  await deploy("--force");
  expect([
    text(site, "index.html").includes("The CGI course"),
    text(home, "cgi-data/access_count.dat"),
  ]).toEqual([true, "1\n"]);
});

test("it leaves no debug twin behind, and no source that the served index does not link to", async () => {
  const site = join(scratch(), "public_html");
  await cgiLab(["deploy", "addup", "--to", site, "--fastcgi", "--debug"]);
  expect(readdirSync(join(site, "source"))).toHaveLength(8);

  writeFileSync(join(site, "index.html"), '<a href="source/addup.html">Mine</a>');
  appendFileSync(join(site, "source/dice.html"), "edited here");
  await cgiLab(["deploy", "addup", "--to", site]);
  expect(readdirSync(join(site, "source"))).toEqual(["addup.html", "dice.html"]);
  expect(text(site, "cgi-bin/addup.fcgi")).toBe(text(site, "cgi-bin/addup.cgi"));
});

test("its options", async () => {
  const site = join(scratch(), "public_html");
  const deploy = (...args) => cgiLab(["deploy", "addup", "--to", site, ...args]);
  expect((await deploy("--dry-run")).stdout).toContain("cgi-bin/addup.cgi");
  expect(await deploy("--node", "node")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("full path"),
  });
  expect(await deploy("nosuch")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("The apps are: addup"),
  });
  expect(existsSync(site)).toBe(false);

  await deploy("--node", "/opt/node", "--debug", "--htaccess", "--fastcgi");
  expect(text(site, "cgi-bin/addup.fcgi")).toMatch(/^#!\/opt\/node\n.*sourceMappingURL/s);
  expect(text(site, "cgi-bin/.htaccess")).toMatch(/ExecCGI.*fcgid-script/s);
  expect(text(site, "index.html")).toMatch(/addup\.fcgi.*counter\.cgi/s);
});
