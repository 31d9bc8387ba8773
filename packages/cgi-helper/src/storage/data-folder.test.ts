import { existsSync, mkdirSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, test } from "vitest";
import { inScope } from "../exchange/scope.ts";
import { counter, dataPath, lineLog, recordFile } from "../index.ts";
import { useDataFolder } from "../test-support/data-folder.ts";
import { findDataFolder } from "./find-data-folder.ts";

const { path } = useDataFolder();

/** Runs a block as if in the deployed script at this path. */
const inScript = (script, variables, block) =>
  inScope({ exchange: { host: { program: { path: path(script), deployed: true }, variables } } }, block);

function put(file, text = "") {
  mkdirSync(dirname(path(file)), { recursive: true });
  writeFileSync(path(file), text);
}

test.each([
  ["/home/a/public_html/cgi-bin/x.cgi", { documentRoot: "/var/www" }, "/home/a/cgi-data"],
  ["/var/www/html/a/cgi-bin/x.cgi", { documentRoot: "/var/www/html/" }, "/var/www/cgi-data"],
  ["/var/www/html/a/public_html/x.cgi", { documentRoot: "/var/www/html" }, "/var/www/cgi-data"],
  ["/usr/lib/cgi-bin/x.cgi", { documentRoot: "/usr/li" }, "/usr/lib/cgi-data"],
  ["/home/a/www/cgi-bin/x.cgi", { deployed: true }, "/home/a/cgi-data"],
])("the data of %s", (script, options, folder) => {
  expect(findDataFolder(script, options)).toBe(folder);
});

describe.each(["web/ada", "web/ada/html", "web/ada/public_html"])("public_html as a link to %s", (target) => {
  const [real, linked] = [`${target}/cgi-bin/x.cgi`, "home/public_html/cgi-bin/x.cgi"];
  const besideTarget = `${dirname(target)}/cgi-data`;

  function link() {
    put(real);
    mkdirSync(path("home"), { recursive: true });
    symlinkSync(path(target), path("home/public_html"));
  }
  const folderOf = (script, variables) => dirname(inScript(script, variables, () => dataPath("n")));
  const answers = () => ({
    deploy: findDataFolder(path(linked), { deployed: true }),
    suexec: folderOf(real, { SCRIPT_FILENAME: path(linked) }),
    server: folderOf(linked, { SCRIPT_FILENAME: path(linked) }),
    terminal: folderOf(real, { HOME: path("home") }),
  });
  const all = (folder) => ({ deploy: folder, suexec: folder, server: folder, terminal: folder });

  test("every way in keeps its data beside the link", () => {
    link();
    expect(answers()).toEqual(all(path("home/cgi-data")));
  });

  test("data that lies beside the target is found", () => {
    link();
    put(`${besideTarget}/n`, "7");
    expect(answers()).toEqual(all(path(besideTarget)));
  });

  test("with data in both places, a script keeps to the one beside the path that it is started by", () => {
    link();
    put(`${besideTarget}/n`, "7");
    put("home/cgi-data/n", "8");
    expect(answers()).toMatchObject({ suexec: path(besideTarget), server: path("home/cgi-data") });
  });

  test("a link that leads to another site is ignored", () => {
    link();
    expect(folderOf("other/www/cgi-bin/x.cgi", { SCRIPT_FILENAME: path(linked) })).toBe(
      path("other/cgi-data"),
    );
  });
});

test.each([
  ["n", "4710\n", () => counter("n").increment(), 4711],
  ["n", "4710\n", () => counter("n").read(), 4710],
  ["dat", "a\nb\n", () => lineLog("dat").append("c"), 3],
  ["dat.num", "9\n", () => lineLog("dat").append("c"), 10],
  ["r", "a=1\n=\n", () => recordFile("r").read().total, 1],
])(
  "an old %s beside the script is named, and used once it is moved: %#",
  async (name, text, block, result) => {
    const [old, wanted] = [`public_html/cgi-bin/${name}`, `cgi-data/${name}`];
    const request = async () => inScript("public_html/cgi-bin/x.cgi", {}, block);
    put(old, text);
    await expect(request()).rejects.toMatchObject({
      message: expect.stringContaining(`An old ${name} lies beside this program`),
      details: { log: `Move ${path(old)} to ${path(wanted)}.` },
    });
    expect(existsSync(path(wanted))).toBe(false);
    renameSync(path(old), path(wanted));
    expect(await request()).toBe(result);
  },
);

test("an empty file beside the script, or one that has been copied, is in nobody's way", async () => {
  put("public_html/cgi-bin/empty");
  put("public_html/cgi-bin/copied", "1");
  put("cgi-data/copied", "5");
  const count = (name) => inScript("public_html/cgi-bin/x.cgi", {}, () => counter(name).increment());
  expect([await count("empty"), await count("copied")]).toEqual([1, 6]);
});
