// A first deployment. Later ones, and the options, take longer: see tests/servers/redeploy.test.ts.
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listFiles } from "../../packages/cgi-lab/src/base/files.ts";
import { cgiLab, commandIn } from "../support/command.ts";
import { run, scratch } from "../support/programs.ts";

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
    expect(readdirSync(join(home, "public_html/cgi-bin"))).toEqual([
      ".cache.counter-race-demo.cgi",
      ".cache.counter.cgi",
      "counter-by-hand.cgi",
      "counter-race-demo.cgi",
      "counter.cgi",
      "package.json",
    ]);
    expect(text(home, paths[2]).split("\n")[0]).toBe(`#!${process.execPath}`);
    // The system's temporary folder may itself be closed to a server, as on macOS.
    expect(
      (await cgiLab(["doctor", join(home, "public_html")])).stdout.match(/^ {2}✗ (?!unsearchable).*/gm),
    ).toBeNull();
    expect(readdirSync(join(home, "cgi-data"))).toEqual([]);
  },
);

test("no link leads to an app that was left out, and a later deployment adds to the index", async () => {
  const site = join(scratch(), "public_html");
  const deadLinks = () =>
    listFiles(site)
      .filter((file) => file.endsWith(".html"))
      .flatMap((file) =>
        [...text(site, file).matchAll(/ (?:href|src|action)="([^"?#:&]+)["?]/g)].map(([, to]) =>
          join(site, file, "..", to),
        ),
      )
      .filter((path) => !existsSync(path));

  expect((await cgiLab(["deploy", "dice", "--to", site])).stdout).toMatch(/skip +race\.html.*needs counter/);
  expect([deadLinks(), readdirSync(join(site, "source"))]).toEqual([[], ["dice.html"]]);
  expect(text(site, "index.html")).not.toMatch(/addup|Forms to read|race/);

  await cgiLab(["deploy", "addup", "--to", site]);
  expect([deadLinks(), readdirSync(join(site, "source"))]).toEqual([[], ["addup.html", "dice.html"]]);
  expect(text(site, "index.html")).toMatch(/addup\.cgi.*dice\.cgi.*Forms to read.*"addup\.html"/s);
});
