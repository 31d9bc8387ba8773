import {
  appendFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { listFiles } from "../../packages/cgi-lab/src/base/files.ts";
import { cgiLab, copyOfProject } from "../support/command.ts";
import { runCgi, scratch, writeScript } from "../support/programs.ts";

const text = (...path) => readFileSync(join(...path), "utf8");

// One copy for all: its first command is slow, until tsx has seen its files.
let root;
beforeAll(() => void (root = copyOfProject()));

test("it updates its own files, keeps the student's unless forced, and never touches data", async () => {
  const home = scratch();
  const site = join(home, "www");
  const deploy = (...args) => cgiLab(["deploy", "counter", "addup", "--to", site, ...args], { root });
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
  await cgiLab(["deploy", "addup", "dice", "stats", "--to", site, "--fastcgi", "--debug"]);
  expect(readdirSync(join(site, "source"))).toEqual(["addup.html", "dice.html", "stats.html"]);

  writeFileSync(join(site, "index.html"), '<a href="source/addup.html">Mine</a>');
  appendFileSync(join(site, "source/dice.html"), "edited here");
  await cgiLab(["deploy", "addup", "--to", site]);
  expect(readdirSync(join(site, "source"))).toEqual(["addup.html", "dice.html"]);
  expect(text(site, "cgi-bin/addup.fcgi")).toBe(text(site, "cgi-bin/addup.cgi"));
});

test("a new app is listed without its source, and its static files follow it", async () => {
  const site = join(scratch(), "public_html");
  const own = (file) => join(root, "apps/ninth/static", file);
  await cgiLab(["new", "ninth"], { root });
  for (const file of ["style.css", "img/old.svg", "chatfile", "tool.py"]) writeScript(own(file), file, 0o644);
  symlinkSync(join(root, "package.json"), own("outside.json"));
  const both = async () => {
    await cgiLab(["build", "ninth"], { root });
    const { stderr } = await cgiLab(["deploy", "ninth", "--to", site], { root });
    expect(stderr).toContain("outside.json: a link is followed only");
    return [join(root, "public_html"), site].map((folder) => listFiles(join(folder, "static/ninth")));
  };

  expect(await both()).toEqual(Array(2).fill(["img/old.svg", "style.css"]));
  expect(text(site, "index.html")).toContain('href="cgi-bin/ninth.cgi"');
  expect([text(site, "index.html").includes("source/ninth"), existsSync(join(site, "source"))]).toEqual([
    false,
    false,
  ]);
  rmSync(own("img/old.svg"));
  expect(await both()).toEqual(Array(2).fill(["style.css"]));
});

test("through a link to the project's own public_html, it changes no page that a person wrote", async () => {
  const site = join(scratch(), "public_html");
  symlinkSync(join(root, "public_html"), site);
  const before = text(site, "index.html");
  expect(await cgiLab(["deploy", "dice", "--to", site, "--force"], { root })).toMatchObject({ code: 0 });
  expect([text(site, "index.html"), existsSync(join(site, "addup.html"))]).toEqual([before, true]);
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

  await cgiLab(["deploy", "counter", "--to", site]);
  await deploy("--node", "/opt/node", "--debug", "--htaccess", "--fastcgi");
  expect(text(site, "cgi-bin/addup.fcgi")).toMatch(/^#!\/opt\/node\n.*sourceMappingURL/s);
  expect(text(site, "cgi-bin/.htaccess")).toMatch(/ExecCGI.*fcgid-script/s);
  expect(text(site, "index.html")).toMatch(/addup\.fcgi.*counter\.cgi/s);
});

test("an app that has become a plain program loses its cache and its FastCGI copy", async () => {
  const site = join(scratch(), "public_html");
  const deployed = async (source) => {
    writeScript(join(root, "apps/tenth/src/main.ts"), source);
    await cgiLab(["deploy", "tenth", "--to", site, "--fastcgi"], { root });
    return readdirSync(join(site, "cgi-bin")).filter((name) => name.includes("tenth"));
  };
  expect(await deployed('import { cgi } from "cgi-helper"; export default cgi(() => "a");')).toHaveLength(3);
  expect(await deployed('console.log("Content-Type: text/plain\\n");')).toEqual(["tenth.cgi"]);
  expect(text(site, "index.html")).toContain("tenth.cgi");
});
