// One set of scripts and requests, for Apache, `serve` and `doctor` alike.
const sh = (commands) => `#!/bin/sh\n${commands}\n`;
const prints = (output) => sh(`printf '${output}'`);
const HEADER = String.raw`printf 'Content-Type: text/plain\n\n'`;
const redirects = (times) =>
  sh(String.raw`n=$((QUERY_STRING + 0))
if [ $n = ${times} ]; then ${HEADER}; else printf 'Location: %s?%s\n\n' "$SCRIPT_NAME" $((n + 1)); fi`);
const PERL_OK = String.raw`print "Content-Type: text/plain\n\nok";`;
const PYTHON_OK = String.raw`print("Content-Type: text/plain\n\nok")`;

/** In `cgi-bin`, each as NAME.cgi. */
export const SCRIPTS = {
  // Only the names, since the values tell of the server.
  variables: `#!/usr/bin/perl\nprint "Content-Type: text/plain\\n\\n", map { "$_\\n" } grep { $_ ne "CGI_DATA_DIR" } sort keys %ENV;`,
  echo: `#!/usr/bin/perl
print "Content-Type: text/plain\\n\\n";
my @names = grep { /^(PATH_INFO|QUERY|REQUEST_|SCRIPT_NAME|CONTENT_|REDIRECT_(URL|STATUS|QUERY|REQ)|HTTP_(X|COOKIE|PROXY))/ } sort keys %ENV;
print map({ "$_\\n" =~ s/[^\\n -~]/sprintf("<%02x>", ord $&)/ger } map("$_=$ENV{$_}", @names), map("[$_]", @ARGV));
read(STDIN, my $body, $ENV{CONTENT_LENGTH} // 0); print $body;`,
  streams: sh(`${HEADER}; cat /dev/stdin > /dev/stdout && echo note > /dev/stderr && echo done`),
  folder: sh(`${HEADER}; cat style.css`),
  browser: `#!/usr/bin/python3\nimport os\n[os.environ[name] for name in "HTTP_USER_AGENT HTTP_ACCEPT HTTP_ACCEPT_LANGUAGE HTTP_HOST REMOTE_PORT SERVER_ADDR SERVER_ADMIN REQUEST_SCHEME".split()]\n${PYTHON_OK}`,
  "warns-and-exits": sh(`${HEADER}; echo ok; echo careful >&2; exit 1`),
  "crlf-with-flag": `#!/usr/bin/perl -w\r\n${PERL_OK}\r\n`,
  "crlf-with-dash": `#!/usr/bin/perl -\r\n${PERL_OK}\r\n`,
  "crlf-with-dashes": `#!/usr/bin/perl --\r\n${PERL_OK}\r\n`,
  "crlf-bare": `#!/usr/bin/perl\r\n${PERL_OK}\r\n`,
  "crlf-after-space": `#!/usr/bin/perl \r\n${PERL_OK}\r\n`,
  "crlf-python-flag": `#!/usr/bin/python3 -u\r\n${PYTHON_OK}\r\n`,
  "crlf-env": `#!/usr/bin/env perl\r\n${PERL_OK}\r\n`,
  "space-in-shebang": `#! /usr/bin/perl -w \n${PERL_OK}`,
  "env-with-flag": `#!/usr/bin/env perl -w\n${PERL_OK}`,
  "env-split": `#!/usr/bin/env -S perl -w\n${PERL_OK}`,
  "no-shebang": `${HEADER}; echo ok`,
  "late-shebang": `\n#!/usr/bin/perl\n${PERL_OK}`,
  "byte-order-mark": `\ufeff#!/usr/bin/perl\n${PERL_OK}`,
  nothing: sh(""),
  "text-first": prints(String.raw`Starting up\nContent-Type: text/plain\n\nok`),
  "no-blank-line": prints(String.raw`Content-Type: text/plain\nok\n`),
  "header-alone": prints(String.raw`Content-Type: text/plain\n`),
  "no-type": prints(String.raw`X-A: 1\n\nok`),
  "blank-line-first": prints(String.raw`\nContent-Type: text/plain\n\nok`),
  "http-line": prints(String.raw`HTTP/1.1 200 OK\nContent-Type: text/plain\n\nok`),
  "folded-header": prints(String.raw`Content-Type: text/plain\nX-A: 1\n 2\n\nok`),
  "tight-header": prints(String.raw`content-type:text/plain  \r\n\r\nok`),
  "two-types": prints(String.raw`Content-Type: text/html\nContent-Type: text/plain\n\nok`),
  "two-statuses": prints(String.raw`Status: 404 No\nStatus: 202 Yes\nContent-Type: text/plain\n\nok`),
  repeated: prints(String.raw`Status: 418 Tea\nSet-Cookie: a=1\nSet-Cookie: b=2\nX-A: 1\nX-A: 2\n\nok`),
  "status-number": prints(String.raw`Status: 404\nContent-Type: text/plain\n\nok`),
  "status-tight": prints(String.raw`Status: 404Gone\nContent-Type: text/plain\n\nok`),
  "status-words": prints(String.raw`Status: OK\nContent-Type: text/plain\n\nok`),
  "status-204": prints(String.raw`Status: 204 No Content\n\n`),
  dated: prints(
    String.raw`Content-Type: text/plain\nLast-Modified: Sat, 01 Jan 2000 00:00:00 GMT\nETag: "a"\n\nok`,
  ),
  "short-length": prints(String.raw`Content-Type: text/plain\nContent-Length: 2\n\nok and more`),
  "long-length": prints(String.raw`Content-Type: text/plain\nContent-Length: 200\n\nok`),
  "nph-raw": prints(String.raw`HTTP/1.0 202 Raw\r\nContent-Type: text/plain\r\n\r\nok`),
  away: prints(String.raw`Location: http://localhost/x\nSet-Cookie: a=1\n\n`),
  "away-200": prints(
    String.raw`Status: 200 OK\nLocation: http://localhost/x\nContent-Type: text/plain\n\nok`,
  ),
  "away-201": prints(String.raw`Status: 201 Created\nLocation: /page.html\nContent-Type: text/plain\n\nok`),
  "away-303": prints(String.raw`Status: 303 See Other\nLocation: /page.html\n\n`),
  relative: prints(String.raw`Location: echo.cgi?a=1\n\n`),
  local: prints(String.raw`Location: /cgi-bin/echo.cgi/more?b=2#top\n\nlost`),
  "local-200": prints(String.raw`Status: 200 OK\nLocation: /page.html\n\n`),
  "local-cookie": prints(
    String.raw`Set-Cookie: a=1\nX-A: 1\nContent-Type: image/png\nLocation: /page.html\n\n`,
  ),
  "local-cookies": prints(String.raw`Set-Cookie: c=3\nLocation: /cgi-bin/repeated.cgi\n\n`),
  "local-fragment": prints(String.raw`Location: /page.html#top\n\n`),
  "local-slashes": prints(String.raw`Location: //page.html\n\n`),
  "local-dots": prints(String.raw`Location: /cgi-bin/../page.html\n\n`),
  "local-twice": prints(String.raw`Location: /cgi-bin/local.cgi?c=3\n\n`),
  "local-missing": prints(String.raw`Set-Cookie: a=1\nLocation: /none.html\n\n`),
  "local-loop": prints(String.raw`Location: /cgi-bin/local-loop.cgi\n\n`),
  "local-10-times": redirects(10),
  "local-11-times": redirects(11),
};

export const FILES = {
  "page.html": "0123456789",
  "é #%?.txt": "odd",
  "empty.txt": "",
  "notes.txt.gz": "packed",
  "folder/index.html": "inside",
  "cgi-bin/form.html": "<form>",
  "cgi-bin/style.css": "p {}",
  "cgi-bin/pictures/a.svg": "<svg/>",
  "cgi-bin/client.js": "alert(1)",
};

const range = (bytes) => ["page.html", { headers: { Range: `bytes=${bytes}` } }];

/** Beside a plain GET of every script. */
export const REQUESTS = [
  ...[
    "one+two",
    "a%20b+%2B++c+",
    "--help",
    "a%3Bb%24%27%22%5C%0A*",
    "%E9+%C3%A9",
    "a=1+2",
    "a%3D1",
    "%",
    "a%00b",
  ].map((query) => [`cgi-bin/echo.cgi?${query}`]),
  ...[
    "/",
    "/a/b/",
    "/%E9",
    "/%C3%A9%20+",
    "//a//b",
    "/a/./b/../c",
    "/%zz",
    "/a%2Fb",
    "/%00",
    "/.a",
    "/a\\b:c",
  ].map((more) => [`cgi-bin/echo.cgi${more}`]),
  ["cgi-bin/echo.cgi", { body: "a=1" }],
  ["cgi-bin/echo.cgi", { body: "" }],
  ["cgi-bin/echo.cgi", { method: "PUT", body: "a=1" }],
  ["cgi-bin/echo.cgi", { method: "HEAD" }],
  [
    "cgi-bin/echo.cgi",
    { headers: { "X-A": ["1", "2"], "X-B": "caf\xe9", X_C: "1", Proxy: "x", Cookie: "a=\xc3\xa9" } },
  ],
  ["cgi-bin/streams.cgi", { body: "a=1" }],
  ["cgi-bin/local.cgi?a=1", { body: "a=1" }],
  ["cgi-bin/local-cookie.cgi", { body: "a=1" }],
  ["cgi-bin/local-fragment.cgi", { method: "HEAD" }],
  ["cgi-bin/dated.cgi", { headers: { "If-Modified-Since": "Sun, 02 Jan 2000 00:00:00 GMT" } }],
  ["cgi-bin/dated.cgi", { headers: { "If-Modified-Since": "Fri, 31 Dec 1999 00:00:00 GMT" } }],
  ["cgi-bin/dated.cgi", { headers: { "If-None-Match": '"a"' } }],
  ["cgi-bin/dated.cgi", { headers: { "If-None-Match": '"b"' } }],
  ["cgi-bin/none.cgi"],
  ["cgi-bin/../page.html"],
  ["/../page.html"],
  ...Object.keys(FILES).map((file) => [file.split("/").map(encodeURIComponent).join("/")]),
  ["folder"],
  ["folder?a=1"],
  ["folder/?a=1"],
  ["page.html/more"],
  ["page.html", { body: "a=1" }],
  ["page.html", { method: "PUT", body: "a=1" }],

  ...["-3", "0-0", "2-4", "7-", "-30", "5-2", "20-", "x"].map(range),
];
