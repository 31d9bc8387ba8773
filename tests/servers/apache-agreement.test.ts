import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { cgiLab, copyOfProject, startServe } from "../support/command.ts";
import { http } from "../support/http.ts";
import { scratch, writeScript } from "../support/programs.ts";
import { documented, startApache } from "../support/servers.ts";
import { FILES, REQUESTS, SCRIPTS } from "./apache-cases.ts";

const BROWSER = { "User-Agent": "A browser", Accept: "*/*", "Accept-Language": "en" };
const TYPES = [
  "text/css .css",
  "text/javascript .js",
  "text/plain .txt",
  "image/svg+xml .svg",
  "application/gzip .gz",
];
let apache, serve, site;

function fill(folder) {
  for (const [name, text] of Object.entries(SCRIPTS)) writeScript(join(folder, `cgi-bin/${name}.cgi`), text);
  for (const [name, text] of Object.entries(FILES)) writeScript(join(folder, name), text, 0o644);
  return folder;
}

beforeAll(async () => {
  site = fill(join(scratch(), "public_html"));
  const types = TYPES.map((type) => `AddType ${type}\n`).join("");
  apache = await startApache(documented("Apache without suEXEC", site) + types, ["cgi"]);
  const root = copyOfProject();
  fill(join(root, "public_html"));
  serve = await startServe(root);
});
afterAll(() => Promise.all([apache?.stop(), serve?.stop()]));

/** What a browser acts on. Each server words its own pages, so of those only the header counts. */
async function answersTo(path, call = {}) {
  const sent = { ...call, headers: { ...BROWSER, ...call.headers } };
  const answers = await Promise.all([apache, serve].map(({ url }) => http(url, path, sent)));
  const isOwnPage = answers[0].body.startsWith("<!DOCTYPE") || [304, 500].includes(answers[0].status);
  return answers.map(({ status, headers, body }) => ({
    status,
    location: headers.location?.replace(apache.url, "/"),
    cookies: headers["set-cookie"],
    other: headers["x-a"],
    ...(!isOwnPage && {
      type: headers["content-type"]?.split(";")[0],
      range: headers["content-range"],
      body,
    }),
  }));
}

test.each(
  [...Object.keys(SCRIPTS).map((name) => [`cgi-bin/${name}.cgi`]), ...REQUESTS].map(([path, call]) => [
    path,
    call,
  ]),
)("serve answers as Apache does: %s %j", async (path, call) => {
  const [expected, actual] = await answersTo(path, call);
  expect(actual).toEqual(expected);
});

test("doctor blames the scripts that Apache cannot run, and those that leave a browser to guess the type", async () => {
  const { stdout } = await cgiLab(["doctor", join(site, "cgi-bin")]);
  const blamed = [...stdout.matchAll(/^✗ .*\/(.*)\.cgi$/gm)].map(([, name]) => name);
  const failing = ["no-type", "blank-line-first"];
  for (const name of Object.keys(SCRIPTS)) {
    const { status } = await http(apache.url, `cgi-bin/${name}.cgi`, { headers: BROWSER });
    if (status === 500) failing.push(name);
  }
  expect(failing.length).toBeGreaterThan(15);
  expect(blamed.sort()).toEqual(failing.sort());
});
