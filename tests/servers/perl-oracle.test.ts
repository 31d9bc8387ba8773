import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parseDocument, valuesOf } from "../../packages/cgi-lab/src/base/document.ts";
import { callApp } from "../../packages/cgi-helper/src/gateway/testing.ts";
import * as helper from "../../packages/cgi-helper/src/index.ts";
import { buildProgram, run, runCgi, scratch, writeScript } from "../support/programs.ts";
import { program } from "../support/servers.ts";

// Where ours and Perl's are made alike before comparing, docs/from-perl.md lists the difference.
const { cgi, html, headersFrom } = helper;

async function perl(code, input = {}, env = {}) {
  const prelude =
    "use CGI; use HTTP::Headers; use JSON::PP; my $in = decode_json(shift); my $q = CGI->new; $q->charset('utf-8');";
  const { stdout, stderr } = await run(program("perl"), ["-e", prelude + code, JSON.stringify(input)], {
    env: { REQUEST_METHOD: "GET", ...env },
  });
  expect(stderr).toBe("");
  return stdout;
}

/** Lines without their order or letter case, and dates as whole minutes from now. */
function comparable(head) {
  const minutes = (date) => String(Math.round((Date.parse(date) - Date.now()) / 60_000) + 0);
  const lines = head
    .replace(/\w{3}, \d\d[ -]\w{3}[ -]\d{4} [\d:]{8} GMT/g, minutes)
    .toLowerCase()
    .trim()
    .split("\r\n");
  return lines.map((line) => line.split("; ").sort().join("; ")).sort();
}

describe("headers", () => {
  test.each([
    { "-type": "text/plain" },
    { "-type": "text/html", "-charset": "iso-8859-2" },
    { "-content_type": "text/plain; charset=koi8-r" },
    { "-type": "", "-status": "204 No Content" },
    { "-type": "text/csv", "-attachment": "a b.csv" },
    { "-type": "text/html", "-target": "main", "-p3p": ["CAO", "DSP"] },
    { "-type": "text/html", "-cookie": ["a=1", "b=2"] },
    { "-type": "text/html", "-Cache_Control": "private", "-annoyance_level": "high" },
    ...["now", "+120s", "+10m", "+1h", "-1d", "+3M", "+10y", "+1.5h"].map((expires) => ({
      "-type": "text/html",
      "-expires": expires,
    })),
  ])("%j", async (properties) => {
    expect(comparable(String(headersFrom(properties)))).toEqual(
      comparable(await perl("print $q->header(%$in)", properties)),
    );
  });

  test("NPH", async () => {
    const env = { SERVER_PROTOCOL: "HTTP/1.1", SERVER_SOFTWARE: "Test/1" };
    const script = await buildProgram(
      'export default h.cgi(() => h.reply("", { nph: true, status: 404, type: "text/html" }));',
    );
    const { head } = await runCgi(script, { variables: env });
    const theirs = await perl("print $q->header(-nph => 1, -status => '404 Not Found')", {}, env);
    expect(comparable(head.replace("Content-Length: 0\r\n", ""))).toEqual(
      comparable(theirs.replace(/Status: .*\r\n/, "")),
    );
  });

  test.each([
    [302, "302 Found"],
    [301, "301 Moved Permanently"],
    [303, "303 See Other"],
  ])("redirect %i", async (status, line) => {
    const target = "http://example.org/a?b=1&c=%20";
    const theirs = await perl("print $q->redirect(%$in)", { "-uri": target, "-status": line });
    expect(comparable(String(helper.redirect(target, { status }).headers))).toEqual(comparable(theirs));
  });

  test("spelling and order are those of HTTP::Headers", async () => {
    const names =
      `x_zebra content_type etag www_authenticate date te last_modified content_md5 set_cookie cache_control server
      accept_ranges allow vary location expires x-apple user_agent retry_after content_disposition age pragma link`.split(
        /\s+/,
      );
    const ours = new helper.ResponseHeaders();
    for (const name of [...names, "vary"]) ours.append(name, "v");
    const build = "my $h = HTTP::Headers->new; $h->push_header($_ => 'v') for @$in, 'vary';";
    expect(ours.toString("\n")).toBe(await perl(`${build} print $h->as_string`, names));
    expect(ours.removeContentHeaders().toString("\n")).toBe(
      await perl(`${build} print $h->remove_content_headers->as_string`, names),
    );
  });
});

describe("cookies", () => {
  test.each([
    ["a b;c=%/~", {}],
    [
      "1",
      { domain: "example.org", path: "/lab", expires: "+1h", secure: true, httpOnly: true, sameSite: "lax" },
    ],
  ])("setting %j", async (value, options) => {
    const dashed = Object.fromEntries(Object.entries(options).map(([name, each]) => [`-${name}`, each]));
    const theirs = await perl("print $q->cookie(-name => 'n', %$in)", { "-value": value, ...dashed });
    expect(comparable(helper.cookie("n", value, options))).toEqual(comparable(theirs));
  });

  test("reading", async () => {
    const Cookie = "a=1; b=x%20y%3B; a=2; c=d=e";
    const { body } = await callApp(
      cgi((request) => [...helper.getCookies(request)].join("|")),
      { headers: { Cookie } },
    );
    expect(body).toBe(
      await perl(
        "print join '|', map { \"$_,\" . $q->cookie($_) } sort $q->cookie",
        {},
        { HTTP_COOKIE: Cookie },
      ),
    );
  });
});

test.each([
  "",
  "t=%3C%22&area=a%0Ab&h=2&box=on&group=b&group=c&radio=c&menu=c&list=a&list=c",
  "t=&area=&h=&radio=a&menu=a&.cgifields=box&.cgifields=group&.cgifields=list",
])("sticky widgets hold the same after ?%s", async (query) => {
  const choices = { values: ["a", "b", "c"], default: "b" };
  const widgets = () =>
    html`${[
      helper.textField("t", { default: "d" }),
      helper.textField("fixed", { default: "d", override: true }),
      helper.textArea("area", { default: "d" }),
      helper.hiddenField("h", { default: "1" }),
      helper.checkbox("box", { default: true }),
      helper.checkboxGroup("group", choices),
      helper.radioGroup("radio", choices),
      helper.menu("menu", choices),
      helper.scrollingList("list", { ...choices, multiple: true }),
    ]}`;
  const theirs = await perl(
    `my @c = (-values => [qw(a b c)], -default => 'b');
    print $q->textfield(-name => 't', -default => 'd'), $q->textfield(-name => 'fixed', -default => 'd', -override => 1),
      $q->textarea(-name => 'area', -default => 'd'), $q->hidden(-name => 'h', -default => 1), $q->checkbox(-name => 'box', -checked => 1),
      $q->checkbox_group(-name => 'group', @c), $q->radio_group(-name => 'radio', @c), $q->popup_menu(-name => 'menu', @c),
      $q->scrolling_list(-name => 'list', @c, -multiple => 1)`,
    {},
    { QUERY_STRING: query && `${query}&fixed=x` },
  );
  const held = (markup) =>
    "t fixed area h box group radio menu list"
      .split(" ")
      .map((name) => valuesOf(parseDocument(markup), name));
  expect(held((await callApp(cgi(widgets), { query: query && `${query}&fixed=x` })).body)).toEqual(
    held(theirs),
  );
});

describe("requests", () => {
  const multipart =
    '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n2\r\n--b\r\nContent-Disposition: form-data; name=a\r\n\r\né\r\n--b--\r\n';
  test.each([
    ...[
      "a=1&b=2&a=3",
      "q=%",
      "q=100%25+sure",
      "a=b=c",
      "A=B%3bC",
      "a=1;b=2",
      "%C3%A9=%E2%82%AC&x=",
      "a&b=1",
    ].flatMap((text) => [{ query: text }, { body: text }]),
    { body: multipart, variables: { CONTENT_TYPE: 'multipart/form-data; boundary="b"' } },
  ])("%j", async (call) => {
    const ours = await buildProgram(
      "export default h.cgi(({ fields }) => h.json(fields.names().map((n) => [n, ...fields.getAll(n)])), { semicolons: true });",
    );
    const theirs = writeScript(
      join(scratch(), "x.cgi"),
      `#!${program("perl")}\nuse CGI; use JSON::PP; my $q = CGI->new; print $q->header, JSON::PP->new->encode([map { [$_, $q->multi_param($_)] } $q->param]), "\\n";`,
    );
    expect((await runCgi(ours, call)).body).toBe((await runCgi(theirs, call)).body);
  });
});

test("CGI.pm reads our chatfile, and we read its", async () => {
  const dataFolder = scratch();
  const file = join(dataFolder, "chatfile");
  const [old, added] = [
    { message: "a=b&c;+%\n=\n", mood: "fine" },
    { message: "Zoë\n€5 ~+&=", name: "" },
  ];
  writeFileSync(file, await perl("$q->param($_, $in->{$_}) for sort keys %$in; $q->save(\\*STDOUT)", old));
  const book = helper.recordFile("chatfile");
  const { body } = await callApp(
    cgi(async () => (await book.add(added), helper.json(book.read().records.map(Object.fromEntries)))),
    { dataFolder },
  );
  expect(JSON.parse(body)).toEqual([added, old]);

  const readAll =
    "open my $f, '<', $in->{file}; my @all; push @all, { CGI->new($f)->Vars } until eof $f; print JSON::PP->new->encode(\\@all)";
  expect(JSON.parse(await perl(readAll, { file }))).toEqual([added, old]);
  expect(readFileSync(file, "utf8")).toMatch(/^message=Zo%C3%AB%0A/);
});
