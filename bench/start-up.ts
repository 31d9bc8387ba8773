import assert from "node:assert";
import { join } from "node:path";
import { pathFor } from "../packages/cgi-helper/src/storage/json-folder.ts";
import { cgiLab } from "../tests/support/command.ts";
import { scratch, writeScript } from "../tests/support/programs.ts";
import { CgiCall, deployedApp } from "./cgi-call.ts";
import { interleaved } from "./measure.ts";
import { perlPeer, SUM } from "./peers.ts";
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

/** Plain CGI: each app, as `deploy` leaves it, against an empty Node script, and addup against Perl. */
export async function startUp(): Promise<Row[]> {
  const empty = new CgiCall(writeScript(join(scratch(), "empty.cgi"), `#!${process.execPath}\n`), /^$/);
  const site = join(scratch(), "public_html");
  const { code, stderr } = await cgiLab(["deploy", "--to", site]);
  assert(code === 0, stderr);
  const apps = APPS.map((app) => ({
    ...app,
    call: new CgiCall(join(site, `cgi-bin/${app.name}.cgi`), app.expected, app),
  }));
  const uncached = new CgiCall(await deployedApp("addup"), /54 plus 22 is 76/, { query: SUM });
  const perlScript = await perlPeer("addup", join(scratch(), "addup.cgi"), { floats: true });
  const perl = new CgiCall(perlScript, /54 plus 22 is 76/, { query: SUM });

  const calls = [empty, ...apps.map(({ call }) => call), uncached, perl];
  const memory = await interleaved(calls, 5, (call) => call.peakMebibytes());
  const time = await interleaved(calls, 40, (call) => call.milliseconds(3));

  const row = (measure: string, call: CgiCall, against: CgiCall, atMost?: number): Row => ({
    measure,
    figure: time(call),
    against: time(against),
    unit: "ms",
    atMost,
  });
  return [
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
