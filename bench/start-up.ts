import assert from "node:assert";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathFor } from "../packages/cgi-helper/src/storage/json-folder.ts";
import { cgiLab } from "../tests/support/command.ts";
import { scratch, writeScript } from "../tests/support/programs.ts";
import { CgiCall, deployedApp } from "./cgi-call.ts";
import { interleaved } from "./measure.ts";
import { perlPeer, SUM } from "./peers.ts";
import { releasedCheckout } from "./released.ts";
import type { Row } from "./report.ts";

const APPS = [
  { name: "addup", expected: /54 plus 22 is 76/, query: SUM },
  { name: "environ", expected: /GATEWAY_INTERFACE/, query: "computer=Macintosh" },
  { name: "dice", expected: /^Status: 200.*<svg/s, query: "roll=4d6kh3" },
  { name: "stats", expected: /^Status: 200.*Charisma/is },
  { name: "response-form", expected: /^Status: 200.*Ada/s, body: "name=Ada&email=ada%40example.org" },
  { name: "counter", expected: /visit number \d/, stores: true },
  { name: "visitors-book", expected: /^Status: 303/, body: "PersName=Ada&FamName=Lovelace", stores: true },
  { name: "guestbook", expected: /^Status: 303/, body: "name=Ada&message=Hello", stores: true },
  // A login is slow on purpose, so this is the page of a visitor who is logged in.
  {
    name: "todo",
    expected: /To do for ada/,
    cookie: "todo-session=id",
    data: { [pathFor("todo-session", "id")]: '{"data":{"user":"ada"}}' },
    stores: true,
  },
];

/** Returns the `cgi-bin` of a new deployment, from this checkout or the one at `root`. */
async function deployment(root?: string): Promise<string> {
  const site = join(scratch(), "public_html");
  const { code, stderr } = await cgiLab(["deploy", "--to", site], { root });
  assert(code === 0, stderr);
  return join(site, "cgi-bin");
}

/** Plain CGI: each app, as `deploy` leaves it, against an empty Node script and the second release. And addup against Perl. */
export async function startUp(rounds = 40): Promise<Row[]> {
  const empty = new CgiCall(writeScript(join(scratch(), "empty.cgi"), `#!${process.execPath}\n`), /^$/);
  const [today, second] = [await deployment(), await deployment(await releasedCheckout())];
  const apps = APPS.map((app) => ({
    ...app,
    call: new CgiCall(join(today, `${app.name}.cgi`), app.expected, app),
    released: new CgiCall(join(second, `${app.name}.cgi`), app.expected, app),
  }));
  const adder = (script: string): CgiCall => new CgiCall(script, /54 (plus|\+) 22 (is|=) 76/, { query: SUM });
  const byHand = adder(join(today, "addup-by-hand.cgi"));
  const uncached = adder(await deployedApp("addup"));
  const perl = adder(await perlPeer("addup", join(scratch(), "addup.cgi"), { floats: true }));
  const plainPerl = adder(
    writeScript(
      join(scratch(), "addup.cgi"),
      readFileSync(join(import.meta.dirname, "peers/addup-plain.pl")),
    ),
  );

  const calls = [
    empty,
    byHand,
    ...apps.flatMap(({ call, released }) => [call, released]),
    uncached,
    perl,
    plainPerl,
  ];
  const memory = await interleaved(calls, Math.min(rounds, 5), (call) => call.peakMebibytes());
  const time = await interleaved(calls, rounds, (call) => call.milliseconds(3));

  const row = (measure: string, call: CgiCall, against: CgiCall, atMost?: number): Row => ({
    measure,
    figure: time(call),
    against: time(against),
    unit: "ms",
    atMost,
  });
  return [
    row("addup by hand, against empty Node", byHand, empty, 1.05),
    row("addup by hand, against CGI.pm with floats", byHand, perl),
    row("addup by hand, against Perl with no modules", byHand, plainPerl),
    ...apps.map(({ name, call, released }) =>
      row(`${name}, against the second release`, call, released, 1.1),
    ),
    ...apps.map(({ name, call, stores }) =>
      row(`${name}, against empty Node`, call, empty, stores ? 1.35 : 1.15),
    ),
    ...apps
      .slice(0, 1)
      .flatMap(({ call }) => [
        row("addup, against itself without the code cache", call, uncached, 0.95),
        row("addup, against CGI.pm with floats", call, perl),
      ]),
    {
      measure: "peak memory of the hungriest app, against empty Node",
      figure: Math.max(...apps.map(({ call }) => memory(call))),
      against: memory(empty),
      unit: "MiB",
      atMost: 1.25,
    },
  ];
}
