import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bundle } from "../../packages/cgi-lab/src/run/build/bundle.ts";
import { runCgi, scratch, writeScript } from "../support/programs.ts";

const folder = join(import.meta.dirname, "../../packages/cgi-helper/examples");
const login = (pair) => ({ variables: { HTTP_AUTHORIZATION: `Basic ${btoa(pair)}` } });
const upload = {
  body: '--b\r\nContent-Disposition: form-data; name="file"; filename="<a>.txt"\r\n\r\nabc\r\n--b--\r\n',
  variables: { CONTENT_TYPE: "multipart/form-data; boundary=b" },
};

const CASES = [
  ["hello", { query: "name=zo%C3%AB" }, 200, /Hello, ZOË!/],
  [
    "self-processing-form",
    { body: "size=large&topping=olives" },
    200,
    /"large" selected.*"cheese">.*"olives" checked.*<dd[^>]*>olives/s,
  ],
  ["fortune-or-date", { query: "show=fortune" }, 200, /blank line\.|save your day/],
  ["fortune-or-date", { query: "show=date" }, 200, /<p>\w{3} \w{3} .* GMT \d{4}</],
  ["keep-the-id", { query: "id=3" }, 200, /<input type="hidden" name="id" value="3">/],
  ["keep-the-id", { body: "id=3&comment=Nice" }, 200, /Photo 3.*You said: Nice.*name="id" value="3"/s],
  ["error-stop", {}, 403, /magic word/],
  ["error-stop", { query: "word=please" }, 200, /Come in/],
  ["cookie", { variables: { HTTP_COOKIE: "visits=2" } }, 200, /Set-Cookie: visits=3; .*visit number 3/s],
  ["redirect", {}, 301, /Location: http:\/\/localhost\/index\.html/],
  ["download", {}, 200, /text\/csv.*filename\*=UTF-8''carr%C3%A9s\.csv\r\n\r\nn,square\n/s],
  ["basic-authentication", login("student:guess"), 401, /WWW-Authenticate: Basic realm="The lab"/],
  ["basic-authentication", login("student:open sesame"), 200, /Welcome, student/],
  ["upload", upload, 200, /&lt;a&gt;\.txt has 3 bytes/],
  ["gallery", upload, 422, /is not a PNG/],
  ["gallery", { query: "picture=../x" }, 404, /no such file/],
  ["crash", { query: "age=-1" }, 500, /RangeError.*<mark>.*repeat/s],
];

test.concurrent.each(CASES)("%s with %j", async (name, call, status, output) => {
  const script = writeScript(
    join(scratch(), "cgi-bin/example.cgi"),
    await bundle(join(folder, `${name}.ts`)),
  );
  expect(await runCgi(script, call)).toMatchObject({ status, stdout: expect.stringMatching(output) });
});

test("a record is stored as the page shows, and read back", async () => {
  const script = writeScript(join(scratch(), "example.cgi"), await bundle(join(folder, "records.ts")));
  const variables = { CGI_DATA_DIR: scratch() };
  expect((await runCgi(script, { body: "bird=heron&place=the+lake", variables })).status).toBe(303);
  expect(readFileSync(join(variables.CGI_DATA_DIR, "birds"), "utf8")).toBe(
    "bird=heron\nplace=the%20lake\n=\n",
  );
  expect((await runCgi(script, { variables })).body).toMatch(/Birds seen: 1.*A heron at the lake/s);
});

test("every example is run", () => {
  expect(new Set(readdirSync(folder))).toEqual(
    new Set([...CASES.map(([name]) => `${name}.ts`), "records.ts"]),
  );
});
