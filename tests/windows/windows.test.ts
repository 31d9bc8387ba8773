import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { http } from "../support/http.ts";
import { inParallel, run, scratch, sleep, until, writeScript } from "../support/programs.ts";
import { documented, giveToServer, startApache } from "../support/servers.ts";
import { tour } from "../support/tour.ts";
import { listenTo } from "../support/workbench.ts";
import { Windows } from "./wine.ts";

const windows = new Windows();
const site = join(windows.project, "public_html");
const SLOW = { timeout: 400_000 };
const HEADER = String.raw`console.log("Content-Type: text/plain\n");`;
let url;

const get = (path, call?) => http(url, path, call);
const drop = (name, text) => writeScript(join(site, "cgi-bin", name), text, 0o644);

async function succeeds(running) {
  const { code, output } = await running;
  expect(code, output).toBe(0);
  return output;
}

beforeAll(async () => {
  await windows.setUp();
  url = await windows.serve(["--timeout", "20"]);
}, SLOW.timeout);
afterAll(() => windows.shutDown());

describe("start", SLOW, () => {
  test("every app answers", async () => {
    await tour(url);
    expect((await get("/")).body).toContain("_lab/");
    for (const app of readdirSync(join(windows.project, "apps"))) {
      const { status } = await get(`cgi-bin/${app}.cgi`, { method: "HEAD" });
      expect([app, status < 400]).toEqual([app, true]);
    }
  });

  test("the workbench comes up with its lesson and the manual, and runs the checks", async () => {
    expect((await get("_lab/apps/addup/")).body).toMatch(/<iframe.*<h1 id="addup/s);
    expect((await get("_lab/docs/reference/forms.md")).status).toBe(200);
    const page = await listenTo(url, "addup");
    onTestFinished(page.close);
    const { parts } = await page.until(({ isRunning }) => !isRunning);
    expect(parts.score).toMatch(/Core (\d+)\/\1<.*apps\/addup\/src\/main\.ts/s);
  });

  test("simultaneous counts are exact, beside a reader that keeps opening the file", async () => {
    const file = join(windows.project, "cgi-data/access_count.dat");
    const stop = join(windows.home, "stop");
    const reader = windows.start([
      "-e",
      `const [file, stop] = process.argv.slice(1), pause = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
      while (!fs.existsSync(stop)) { try { const held = fs.openSync(file); console.log("open"); pause(50); fs.closeSync(held); } catch {} pause(50); }`,
      ...[file, stop].map((path) => windows.path(path)),
    ]);
    await until(() => reader.output().includes("open"), "the reader");
    const before = Number(readFileSync(file, "utf8"));
    const count = async () =>
      JSON.parse((await get("cgi-bin/counter.cgi", { headers: { Accept: "application/json" } })).body).count;
    const counts = await inParallel(40, 8, count).finally(() => writeFileSync(stop, ""));
    expect(counts.sort((a, b) => a - b)).toEqual(Array.from({ length: 40 }, (_, n) => before + n + 1));
    expect(readFileSync(file, "utf8")).toBe(`${before + 40}\n`);
  });

  test("no spelling of a path gives out a script's source or a data file", async () => {
    const secrets = [
      "cgi-bin/chatfile",
      "visitors.num",
      "cgi-bin/notes.txt",
      "old-tool.perl.pl",
      "cgi-data/a.txt",
    ];
    for (const name of [...secrets, "../outside.txt"]) writeScript(join(site, name), "s3cret", 0o644);
    drop("hidden-source.cgi", `#!/usr/bin/env node\n${HEADER} // s3cret`);
    const short = await succeeds(
      windows.node(["-p", `child_process.execSync("dir /x /s", { cwd: "public_html" }).toString()`]),
    );
    const shortNames = short.match(/\S+~\S+/g);
    expect(shortNames.length).toBeGreaterThan(1);

    const spellings = [...secrets, "cgi-bin/hidden-source.cgi", "../outside.txt"].flatMap((path) => [
      ...[path, path.toUpperCase(), `a/../${path}`, `source\\..\\${path}`, `.\\${path}`],
      ...["\\", "%5c", "%2f", "./", "%20/", "::$INDEX_ALLOCATION/"].map((slash) => path.replace("/", slash)),
      ...[".", "%20", ".%20.", "::$DATA", "/", "\\", "%00.html", ":a.html", "/a.html"].map(
        (end) => path + end,
      ),
    ]);
    const others = ["NUL", "cgi-bin/con.html", encodeURI(windows.path(join(site, "visitors.num")))];
    const asked = new Set([
      ...spellings,
      ...others,
      ...shortNames.flatMap((name) => [name, `cgi-bin/${name}`]),
    ]);
    for (const path of asked) {
      const { status, body } = await get(`/${path}`);
      expect([path, body.includes("s3cret"), status < 500]).toEqual([path, false, true]);
    }
    await run("rm", ["-r", ...secrets, "cgi-data"], { cwd: site });
  });

  test("the host reads the #! line and finds the interpreter", async () => {
    for (const name of ["perl.exe", "python.exe"]) windows.installInterpreter(name);
    const program = `${HEADER} console.log(require("path").basename(process.argv0), ...process.execArgv, ...process.argv.slice(2), process.env.PATH_INFO, require("fs").readFileSync(0, "utf8"))`;
    for (const [line, shown] of [
      ["#!/usr/bin/perl --no-warnings\r", "perl.exe --no-warnings"],
      ["#!/usr/bin/env python3", "python.exe"],
      [String.raw`#!"C:\Program Files\nodejs\node.exe"`, "node.exe"],
    ]) {
      drop("a.cgi", `${line}\n${program}`);
      const { body } = await get("cgi-bin/a.cgi/Zo%C3%AB/a:b?one+t%20wo", { body: "a=1" });
      expect(body).toBe(`${shown} one t wo /Zoë/a:b a=1\n`);
    }
    drop("a.cgi", "#!/usr/bin/tclsh\n");
    expect(await get("cgi-bin/a.cgi")).toMatchObject({
      status: 500,
      body: expect.stringMatching(/no tclsh on this machine.*Install/s),
    });
  });

  test("a hung script is ended, with its child", async () => {
    const beats = join(windows.project, "beats");
    const child = 'setInterval(() => fs.appendFileSync("../../beats", "."), 50)';
    drop(
      "hang.cgi",
      `#!/usr/bin/env node\nrequire("child_process").spawn(process.execPath, ["-e", '${child}'])`,
    );
    expect((await get("cgi-bin/hang.cgi")).status).toBe(504);
    await sleep(1000);
    const { size } = statSync(beats);
    await sleep(1000);
    expect([size > 0, statSync(beats).size]).toEqual([true, size]);
  });

  test("the inspector shows a trip, with commands for PowerShell", async () => {
    await get("cgi-bin/addup.cgi", { body: "FirstNumber=1&SecondNumber=2" });
    const latest = /href="(\/_lab\/\d+)"/.exec((await get("/_lab/")).body)[1];
    const { body } = await get(latest);
    expect(body).toContain("1 plus 2 is 3");
    expect(body).toMatch(/ProcessStartInfo.*nodejs\\node\.exe.*addup\.cgi/);
    expect(body).not.toContain("env -i");
  });

  test("a new app is served, rebuilt on save, and names the line of its crash", async () => {
    await succeeds(windows.cgiLab(["new", "ninth"]));
    const page = async () => (await get("cgi-bin/ninth.cgi?name=Ada")).body;
    const shows = (text) => expect.poll(page, { timeout: 120_000, interval: 500 }).toContain(text);
    await shows("Hello, Ada!");
    const main = join(windows.project, "apps/ninth/src/main.ts");
    writeFileSync(main, readFileSync(main, "utf8").replace("Hello,", "${missing}").replaceAll("\n", "\r\n"));
    await shows("ninth/src/main.ts</code>, line");
  });
});

describe("the executables", SLOW, () => {
  test("a writer that is killed at any step loses nothing", async () => {
    cpSync(join(import.meta.dirname, "../support/faults.cjs"), join(windows.home, "faults.cjs"));
    const sign = (folder, name, step = 0) => {
      const input = `PersName=${name}&FamName=B`;
      const env = {
        REQUEST_METHOD: "POST",
        CONTENT_TYPE: "application/x-www-form-urlencoded",
        CONTENT_LENGTH: String(input.length),
        CGI_DATA_DIR: windows.path(folder),
        FAULT_STEP: String(step),
        FAULT_SIGNAL: "SIGKILL",
      };
      return windows.node(["-r", "../faults.cjs", "public_html/cgi-bin/visitors-book.cgi"], { env, input });
    };
    const [start, counted] = [windows.folder("start"), windows.folder("counted")];
    await succeeds(sign(start, "First"));
    cpSync(start, counted, { recursive: true });
    const steps = (await succeeds(sign(counted, "Second"))).match(/^step /gm).length;
    expect(steps).toBeGreaterThan(8);

    await inParallel(steps, 4, async (index) => {
      const folder = windows.folder(`killed ${index}`);
      cpSync(start, folder, { recursive: true });
      expect((await sign(folder, "Killed", index + 1)).output).toMatch(/struck\n$/);
      expect(await succeeds(sign(folder, "Last"))).toContain("Status: 303");
      const [book, number] = ["dat", "num"].map((end) =>
        readFileSync(join(folder, `visitors.${end}`), "utf8"),
      );
      const names = book.match(/First|Killed|Last/g);
      expect(names.join(), `step ${index + 1}`).toMatch(/^First,(Killed,)?Last$/);
      expect(Number(number)).toBe(names.length);
    });
  });

  test("one runs from the terminal", async () => {
    const args = ["public_html/cgi-bin/addup.cgi", "FirstNumber=1", "SecondNumber=2"];
    expect(await succeeds(windows.node(args))).toContain("1 plus 2 is 3");
  });
});

describe("the commands", SLOW, () => {
  test("build makes an executable of a single file", async () => {
    await succeeds(
      windows.cgiLab(["build", "packages\\cgi-helper\\examples\\hello.ts", "-o", "..\\hello.cgi"]),
    );
    expect(await succeeds(windows.node(["..\\hello.cgi"]))).toContain("Hello");
  });

  test("check passes an app that stores", async () => {
    expect(await succeeds(windows.cgiLab(["check", "counter", "--core"]))).toMatch(/Core: (\d+)\/\1\b/);
  });

  test.each([
    ["test", "apps/environ"],
    ["--filter addup test", "."],
  ])("an app's own tests pass: pnpm %s, in %s", async (command, folder) => {
    const { end } = windows.pnpm(command.split(" "), join(windows.project, folder));
    expect(await succeeds(end)).toMatch(/Tests +\d+ passed.*Score for \w+: (\d+)\/\1 /s);
  });

  test("handout makes a project in which the starter fails and a solution passes", async () => {
    const students = join(windows.home, "for students");
    await succeeds(windows.cgiLab(["handout", "addup", "--to", "..\\for students"]));
    await windows.installLibraries(students);
    expect(readFileSync(join(students, ".cgi-lab-handout"), "utf8")).not.toContain("\\");
    expect(existsSync(join(students, "apps/counter"))).toBe(false);
    const check = () => windows.pnpm(["cgi-lab", "check", "addup", "--core"], students).end;
    const { code, output } = await check();
    expect([code, output]).toEqual([1, expect.stringContaining("✓ It sends a valid header")]);
    expect(output).not.toMatch(/env -i|chmod/);
    cpSync(join(windows.project, "apps/addup/src"), join(students, "apps/addup/src"), { recursive: true });
    await succeeds(windows.pnpm(["test", "checks"], students).end);
    expect(await succeeds(windows.pnpm(["cgi-lab", "handin", "addup"], students).end)).toMatch(
      /Marked src\/main\.ts in it: (\d+)\/\1 /,
    );
  });

  test("deploy prepares a folder that Apache serves, once its modes are set as it says", async () => {
    const output = await succeeds(windows.cgiLab(["deploy", "addup", "counter", "--to", "..\\upload\\site"]));
    const copy = join(giveToServer(scratch()), "site");
    cpSync(join(windows.home, "upload/site"), copy, { recursive: true });
    await run("sh", ["-c", `chmod 644 cgi-bin/*; ${/chmod .*/.exec(output)[0]}`], { cwd: copy });
    const apache = await startApache(documented("Apache without suEXEC", copy));
    onTestFinished(apache.stop);
    expect((await http(apache.url, "cgi-bin/counter.cgi")).body).toContain("visit number 1.");
    expect(readFileSync(join(copy, ".cgi-lab-deployed"), "utf8")).not.toContain("\\");
  });

  test("doctor says that modes do not apply, and still names what would fail on a Unix host", async () => {
    expect(await succeeds(windows.cgiLab(["doctor", "public_html\\cgi-bin\\addup.cgi"]))).toContain(
      "do not apply",
    );
    drop("saved.cgi", `#!/usr/bin/env node\r\n${HEADER}`);
    const { output } = await windows.cgiLab(["doctor", "public_html\\cgi-bin\\saved.cgi"]);
    expect(output).toMatch(/carriage return.*Mend: Save it with LF line ends/s);
  });
});
