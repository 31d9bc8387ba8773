import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { labRoot } from "../../packages/cgi-lab/src/base/lab.ts";
import { createSiteServer } from "../../packages/cgi-lab/src/publish/serve/server.ts";
import { cgiLab, commandIn, copyOfProject, startServe } from "../support/command.ts";
import { http } from "../support/http.ts";
import { APPS, run, scratch, start, until, writeScript } from "../support/programs.ts";
import { listenTo } from "../support/workbench.ts";

let root, site, server;
const get = (path, call?) => http(server.url, path, call);
const drop = (name, text, mode?) => writeScript(join(site, "cgi-bin", name), text, mode);
const sh = (name, commands) => drop(name, `#!/bin/sh\n${commands}\n`);
const HEADER = String.raw`printf 'Content-Type: text/plain\n\n'`;

beforeAll(async () => {
  root = copyOfProject();
  site = join(root, "public_html");
  server = await startServe(root, ["--timeout", "120"]);
});
afterAll(() => server.stop());

describe("the site", () => {
  test("every link on the index works, and every app is among them", async () => {
    const links = (await get("/")).body.match(/(?<=(href|src)=")(?!data:)[^"#]+/g);
    expect(links).toEqual(
      expect.arrayContaining(
        APPS.flatMap((app) => [`cgi-bin/${app}.cgi`, `source/${app}.html`, `_lab/apps/${app}/`]),
      ),
    );
    for (const link of links) expect([link, (await get(link)).status]).toEqual([link, 200]);
    expect(readFileSync(join(root, "cgi-data/access_count.dat"), "utf8")).toBe("1\n");
  });

  test("no source, no data and nothing from outside is served", async () => {
    writeScript(join(site, "tool.pl"), "s3cret");
    writeScript(join(site, "tool"), "#!/bin/sh\ns3cret");
    for (const name of [
      "visitors.dat",
      "chatfile",
      ".env",
      "old.cgi.bak",
      "cgi-bin/notes.txt",
      "../outside.txt",
    ])
      writeFileSync(join(site, name), "s3cret");
    symlinkSync("../outside.txt", join(site, "link.txt"));
    symlinkSync("cgi-bin/notes.txt", join(site, "inner.txt"));
    const paths = [
      "tool.pl",
      "tool",
      "visitors.dat",
      "chatfile",
      ".env",
      "old.cgi.bak",
      "link.txt",
      "inner.txt",
      "cgi-bin/",
      "cgi-bin/notes.txt",
    ];
    for (const path of [
      ...paths,
      "/../outside.txt",
      "/%2e%2e%2foutside.txt",
      "//cgi-bin//notes.txt",
      "/cgi-bin%2fnotes.txt",
      "/%00",
      "/%ff",
    ]) {
      const { status, body } = await get(path);
      expect([path, status >= 400, body.includes("s3cret")]).toEqual([path, true, false]);
    }
  });

  test("a port that is taken is named, before anything is built", async () => {
    const other = copyOfProject();
    const { code, stderr } = await cgiLab(["serve", "--port", new URL(server.url).port], { root: other });
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^Port \d+ is in use/)]);
    expect(existsSync(join(other, "public_html/cgi-bin"))).toBe(false);
  });
});

describe("as a CGI host", () => {
  test("a script gets the variables and the body, and not the Proxy header or our environment", async () => {
    sh("env", `${HEADER}; env; cat`);
    const { body } = await get("cgi-bin/env/a%20b/c?x=%20", {
      body: ["a=", "1"],
      headers: { Proxy: "x", X_Under: "x", "X-A": "1" },
    });
    expect(body.split("\n")).toEqual(
      expect.arrayContaining([
        "GATEWAY_INTERFACE=CGI/1.1",
        "SCRIPT_NAME=/cgi-bin/env",
        "PATH_INFO=/a b/c",
        "QUERY_STRING=x=%20",
        "CONTENT_LENGTH=3",
        "HTTP_X_A=1",
        "a=1",
      ]),
    );
    expect(body).not.toMatch(/PROXY|UNDER|^HOME|VITEST/m);
  });

  test("status, repeated headers, both kinds of redirect, HEAD and NPH", async () => {
    sh("status", String.raw`printf 'Status: 418 Tea\r\nSet-Cookie: a=1\r\nSet-Cookie: b=2\r\n\r\nbody'`);
    sh("away", String.raw`printf 'Location: http://localhost/x\n\n'`);
    sh("local", String.raw`printf 'Location: /cgi-bin/status\n\n'`);
    sh("loop", String.raw`printf 'Location: /cgi-bin/loop\n\n'`);
    sh("nph-raw", String.raw`printf 'HTTP/1.0 202 Raw\r\nContent-Type: text/plain\r\n\r\nraw'`);
    expect(await get("cgi-bin/local")).toMatchObject({
      status: 418,
      headers: { "set-cookie": ["a=1", "b=2"] },
      body: "body",
    });
    expect(await get("cgi-bin/status", { method: "HEAD" })).toMatchObject({ status: 418, body: "" });
    expect([(await get("cgi-bin/away")).status, (await get("cgi-bin/loop")).status]).toEqual([302, 500]);
    expect(await get("cgi-bin/nph-raw")).toMatchObject({ status: 202, body: "raw" });
  });

  test.each([
    ["#!/bin/sh\necho '<hello>'", 0o755, /sent no header.*&lt;hello&gt;/s],
    ["#!/bin/sh\necho Content-Type: text/plain", 0o755, /No blank line/],
    ["#!/bin/sh\nif (", 0o755, /crashed.*syntax error/is],
    ["#!/bin/sh\n", 0o644, /execute bit.*chmod 755/s],
    ["#!/bin/sh\r\n", 0o755, /carriage return/],
    ["#!/nowhere/perl\n", 0o755, /\/nowhere\/perl/],
  ])("the browser is told what is wrong with %j", async (text, mode, told) => {
    drop("broken.cgi", text, mode);
    expect(await get("cgi-bin/broken.cgi")).toMatchObject({ status: 500, body: expect.stringMatching(told) });
  });

  // On a server of its own, so that the short limit cannot catch a sound script on a busy machine.
  test("a script that hangs is stopped, and the browser is told", async () => {
    sh("hang", "sleep 200");
    const impatient = createSiteServer({ folder: site, dataFolder: scratch(), seconds: 0.2 });
    await once(impatient.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void impatient.close());
    expect(await http(`http://127.0.0.1:${impatient.address().port}`, "/cgi-bin/hang")).toMatchObject({
      status: 504,
      body: expect.stringContaining("It hangs"),
    });
  });
});

describe("building", { timeout: 180_000 }, () => {
  test("a new app is served at once, rebuilt on save, and its mistakes are shown", async () => {
    expect((await cgiLab(["new", "ninth"], { root })).code).toBe(0);
    const shows = (text) =>
      until(async () => (await get("cgi-bin/ninth.cgi?name=Ada")).body.includes(text), text);
    const save = (from, to) => {
      const main = join(root, "apps/ninth/src/main.ts");
      writeFileSync(main, readFileSync(main, "utf8").replace(from, to));
    };
    await shows("Hello, Ada!");
    expect((await cgiLab(["check", "ninth"], { root })).code).toBe(0);
    const addupBuiltAt = statSync(join(site, "cgi-bin/addup.cgi")).mtimeMs;
    const printed = server.output().length;
    save("Hello,", "Hello, ${(");
    await shows("does not compile");
    await until(() => server.output().slice(printed).includes("500 GET /cgi-bin/ninth"), "the log");
    expect(server.output().slice(printed)).not.toContain("Rebuilt.");
    save("${(", "${missing}");
    await shows("apps/ninth/src/main.ts</code>, line 8");
    expect(statSync(join(site, "cgi-bin/addup.cgi")).mtimeMs).toBe(addupBuiltAt);
    // What a student would copy to a host is still the normal build.
    expect(readFileSync(join(site, "cgi-bin/ninth.cgi"), "utf8")).not.toContain("errors/debug-mode.ts");
  });

  test("a request during the first build waits for it", async () => {
    const probe = createServer().listen(0, "127.0.0.1");
    await once(probe, "listening");
    const { port } = probe.address();
    await once(probe.close(), "close");
    const other = copyOfProject();
    for (const app of APPS.filter((name) => name !== "addup"))
      rmSync(join(other, "apps", app), { recursive: true });
    const child = start(process.execPath, [commandIn(other), "serve", "--port", String(port)], {
      cwd: other,
    });
    onTestFinished(() => void child.kill());
    let first;
    await until(
      async () =>
        (first = await http(`http://127.0.0.1:${port}`, "/cgi-bin/addup.cgi").catch(() => undefined)),
      "the port",
    );
    expect(first.status).toBe(200);
  });

  test("git is told of the built files alone, so a script of one's own is not lost", async () => {
    const ignored = () => readFileSync(join(site, "cgi-bin/.gitignore"), "utf8");
    expect(ignored()).toMatch(/\/addup\.cgi\n.*\/package\.json\n.*\/response-form\.cgi\n/s);
    drop("response-form.cgi", "#!/usr/bin/perl\n");
    await until(() => !ignored().includes("response-form.cgi"), "the new list");
    expect(readFileSync(join(labRoot, ".gitignore"), "utf8")).not.toContain("cgi-bin");
  });

  test.each(["pl", "php", "c"])(
    "a counter in a .%s file is served, keeps its data apart, and can be raced",
    async (ending) => {
      const [name, solutions] = [`tally-${ending}`, join(labRoot, "tests/assignments/solutions")];
      const source = writeScript(
        join(root, "apps", name, `counter.${ending}`),
        readFileSync(join(solutions, `counter.${ending}`)),
        0o644,
      );
      onTestFinished(() => rmSync(join(root, "apps", name), { recursive: true }));
      await until(
        () => server.output().includes(`${name}.cgi runs apps/${name}/counter.${ending}`),
        "the build",
      );
      const count = async (prefix = "") =>
        Number(/(?<=<b>|<p>|far:-)\d+/.exec((await get(`${prefix}/cgi-bin/${name}.cgi`)).body)[0]);
      const first = await count();
      const printed = server.output().length;
      writeFileSync(source, `${readFileSync(source)}\n`);
      await until(() => server.output().slice(printed).includes("Rebuilt."), "the second build");
      expect((await get("/_lab/race/", { body: "" })).body).toContain(`"${name}.cgi"`);
      expect([await count("/_lab/race"), await count()]).toEqual([1, first + 1]);
      expect(readdirSync(join(root, "apps", name))).toEqual([`counter.${ending}`]);
    },
  );

  test("a plain program is served from its own place, and a crash shows its line", async () => {
    writeScript(
      join(root, "apps/plain/src/main.ts"),
      `if (process.env.QUERY_STRING) await Promise.reject(new Error("oops"));
      console.log("Content-Type: text/plain\\n\\n" + import.meta.dirname);`,
    );
    await until(async () => (await get("/cgi-bin/plain.cgi")).status === 200, "the build");
    expect((await get("/cgi-bin/plain.cgi")).body).toBe(`${join(site, "cgi-bin")}\n`);
    expect(await get("/cgi-bin/plain.cgi?crash=1")).toMatchObject({
      status: 500,
      body: expect.stringContaining("apps/plain/src/main.ts</code>, line 1"),
    });
    expect((await get("/cgi-bin/counter-by-hand.cgi")).body).toContain("visit number 1");
  });

  test("an app's folder builds only that app, and never over a script of one's own", async () => {
    const other = copyOfProject();
    const built = (name) => join(other, `public_html/cgi-bin/${name}.cgi`);
    writeScript(built("stats"), "#!/bin/sh\n");
    await cgiLab(["build", "."], { root: other, cwd: join(other, "apps/dice") });
    expect([existsSync(built("dice")), existsSync(built("addup"))]).toEqual([true, false]);
    expect(await cgiLab(["build", "stats"], { root: other })).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("of your own"),
    });
    expect(readFileSync(built("stats"), "utf8")).toBe("#!/bin/sh\n");
  });
});

describe("the workbench", () => {
  const write = (path, text) => writeScript(join(root, "apps/quiz", path), text, 0o644);
  const answering = (code) => `#!/bin/sh\n${HEADER}\n${code}\n`;
  const CHECKS = `import { core, validHeader } from "@cgi-lab/cli/checks";
import { WORDS } from "./words.ts";
export default [validHeader, ...WORDS.map((word) => core(\`It says \${word}.\`, async (visitor) => (await visitor.get()).expectText(word, "Say it.")))];`;

  test("it takes up changed checks, runs a failure first, ends a run on a save, and shows no hidden check", async () => {
    write("words.ts", 'export const WORDS = ["one", "two"];');
    write("checks.ts", CHECKS);
    write("hidden-checks.ts", CHECKS.replace("It says", "s3cret"));
    write("quiz.sh", answering("echo '<i>' one"));
    await until(async () => (await get("/cgi-bin/quiz.cgi")).status === 200, "the build");
    const page = await listenTo(server.url, "quiz");
    onTestFinished(page.close);
    const ended = (text) => page.until(({ isRunning, parts }) => !isRunning && parts.score.includes(text));
    expect(JSON.stringify(await ended("Core 2/3"))).not.toContain("s3cret");
    expect((await get("/")).body).toContain("Core 2/3");

    write("words.ts", 'export const WORDS = ["one", "two", "three"];');
    expect((await ended("Core 2/4")).checked.slice(1)).toEqual([
      "It says two.",
      "It says one.",
      "It says three.",
    ]);

    const pidFile = join(scratch(), "pid");
    write("quiz.sh", answering(`echo $$ > ${pidFile}; exec sleep 200`));
    await until(() => existsSync(pidFile) && readFileSync(pidFile, "utf8").endsWith("\n"), "the slow run");
    write("quiz.sh", answering("echo one two three"));
    await ended("Core 4/4");
    expect(() => process.kill(Number(readFileSync(pidFile, "utf8")), 0)).toThrow("ESRCH");
  });

  test("it shows lessons, pictures and the manual, and no other file", async () => {
    write("bytes.svg", "<svg/>");
    write("mistakes/a/quiz.ts", "");
    const statuses = (paths) => Promise.all(paths.map(async (path) => (await get(`/_lab/${path}`)).status));
    expect(
      await statuses([
        "apps/quiz/bytes.svg",
        "apps/addup/README.md",
        "docs/",
        "docs/reference/forms.md",
        "docs/picture.png",
      ]),
    ).toEqual(Array(5).fill(200));
    expect(
      await statuses([
        "apps/quiz/hidden-checks.ts",
        "apps/quiz/src/..%2fhidden-checks.ts",
        "apps/quiz/mistakes/a/quiz.ts",
        "docs/../package.json",
        "docs/%00.md",
      ]),
    ).toEqual(Array(5).fill(404));
  });
});

describe("the inspector", () => {
  const latest = async () => /href="(\/_lab\/\d+)"/.exec((await get("/_lab/")).body)[1];
  const unescape = (text) =>
    text.replace(
      /&(lt|gt|quot|#39|amp);/g,
      (_, name) => ({ lt: "<", gt: ">", quot: '"', "#39": "'", amp: "&" })[name],
    );

  test("it shows a whole trip, and all of it as text", async () => {
    sh("noisy", `${HEADER}; echo '<i>out'; echo '<i>err' >&2; exit 3`);
    await get("cgi-bin/noisy?a=%3Ci%3E+%80&<i>", { body: "b=<i>", headers: { "X-A": "<i>" } });
    const { body } = await get(await latest());
    expect(body).not.toContain("<i>");
    expect(body).toMatch(
      /POST \/cgi-bin\/noisy.*QUERY_STRING.*&lt;i&gt; €.*blank line.*&lt;i&gt;out.*&lt;i&gt;err.*Exit code 3.*HTTP\/1\.1 200 OK/s,
    );
  });

  test("its shell command gives the script the same bytes", async () => {
    sh("it's $odd", `${HEADER}; echo "$QUERY_STRING $HTTP_X_A"; od -An -tx1`);
    for (const sent of ["-a='$(x)'\\%s", Buffer.from([45, 0, 255, 39, 37, 92, 49, 10])]) {
      const { body } = await get("cgi-bin/it's%20$odd?q='`x`$HOME", {
        body: sent,
        headers: { "X-A": `"'; exit 9` },
      });
      const command = unescape(/<pre id="shell">(.*?)<\/pre>/s.exec((await get(await latest())).body)[1]);
      expect((await run("sh", ["-c", command], { cwd: scratch() })).stdout).toBe(
        `Content-Type: text/plain\n\n${body}`,
      );
    }
  });

  test("it resends an edited request, and explains one that it cannot", async () => {
    const resend = async (head) =>
      get(await latest(), { body: String(new URLSearchParams({ head, body: "SecondNumber=3" })) });
    const { headers } = await resend("POST /cgi-bin/addup.cgi?FirstNumber=1 234 HTTP/1.1\r\nHost: ignored");
    expect((await get(headers.location)).body).toContain("1234 plus 3 is 1237");
    expect(await resend("GET addup")).toMatchObject({
      status: 422,
      body: expect.stringContaining("The first line should be"),
    });
  });

  test.each([
    { Host: "example.org" },
    { Host: "localhost.example.org" },
    { Origin: "http://localhost:1" },
    { Origin: "null" },
    { "Sec-Fetch-Site": "cross-site" },
  ])("it refuses %j", async (headers) => {
    for (const path of [
      "/_lab/",
      "/_lab/1",
      "/_lab/events",
      "/_lab/apps/addup/",
      "/_lab/apps/addup/events",
      "/_lab/docs/",
    ])
      expect((await get(path, { headers })).status).toBe(403);
  });

  test("its history is bounded", async () => {
    sh("quick", HEADER);
    for (let n = 0; n < 101; n++) await get("cgi-bin/quick");
    expect([(await get("/_lab/")).body.match(/<li>/g).length, (await get("/_lab/1")).status]).toEqual([
      100, 404,
    ]);
  });
});
