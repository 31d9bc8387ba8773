import assert from "node:assert";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { http } from "../tests/support/http.ts";
import { scratch, sleep } from "../tests/support/programs.ts";
import { giveToServer, startApacheWithFcgid, type Server } from "../tests/support/servers.ts";
import { deployedApp } from "./cgi-call.ts";
import { interleaved, tool } from "./measure.ts";
import { perlPeer, SUM } from "./peers.ts";
import type { Row } from "./report.ts";

interface Load {
  script: string;
  connections: number;
  /** A Lua pattern that every response must match. */
  expected: string;
}

const ADDUP = { connections: 4, expected: "54 plus 22 is 76" };
const VISIT = "visit number (%d+)";

/** Requests a second under Apache, against Perl, and the memory of a process that has served for long. */
export async function fastCgi(): Promise<Row[]> {
  const site = scratch();
  const inBin = (name: string): string => join(site, "cgi-bin", name);
  for (const name of ["addup", "counter"]) {
    await deployedApp(name, inBin(`${name}.fcgi`));
    await perlPeer(name, inBin(`perl-${name}.fcgi`));
  }
  for (const extension of ["cgi", "fcgi"]) {
    await perlPeer("addup", inBin(`floats.${extension}`), { floats: true });
  }
  await perlPeer("addup", inBin("perl-addup.cgi"));
  return [...(await addupRows(site)), ...(await counterRows(site)), await memoryRow(site)];
}

function addupRows(site: string): Promise<Row[]> {
  return withApache(site, "", async (server) => {
    const row = async (peer: string, script: string, atLeast?: number): Promise<Row> => ({
      measure: `addup, against ${peer}`,
      ...(await compare(server, "addup.fcgi", script, ADDUP)),
      atLeast,
    });
    return [
      await row("CGI::Fast", "perl-addup.fcgi", 1.2),
      await row("CGI::Fast with floats", "floats.fcgi"),
      await row("CGI.pm as plain CGI", "perl-addup.cgi", 80),
      await row("CGI.pm as plain CGI with floats", "floats.cgi"),
    ];
  });
}

async function counterRows(site: string): Promise<Row[]> {
  const data = giveToServer(scratch());
  const settings = `SetEnv CGI_DATA_DIR ${data}\nCustomLog ${data}/requests "%U"`;
  const files = { "counter.fcgi": "access_count.dat", "perl-counter.fcgi": "perl_count.dat" };
  const rows = await withApache(site, settings, async (server) => {
    const row = async (connections: number, atLeast?: number): Promise<Row> => ({
      measure: `counter, ${connections} at a time, against CGI::Fast with flock`,
      ...(await compare(server, "counter.fcgi", "perl-counter.fcgi", { connections, expected: VISIT })),
      atLeast,
    });
    return [await row(1), await row(16, 1)];
  });

  // wrk does not wait for its last requests, so only the server knows how many there were.
  const requests = readFileSync(join(data, "requests"), "utf8").split("\n");
  for (const [script, file] of Object.entries(files)) {
    const served = requests.filter((path) => path === `/cgi-bin/${script}`).length;
    assert.equal(
      Number(readFileSync(join(data, file), "utf8")),
      served,
      `The count of ${script} is not exact`,
    );
  }
  return rows;
}

function memoryRow(site: string): Promise<Row> {
  return withApache(site, "", async (server) => {
    // One connection, so that one process gets all requests.
    const load = { ...ADDUP, script: "addup.fcgi", connections: 1 };
    const mebibytesAfter = async (requests: number): Promise<number> => {
      for (let left = requests; left > 0;) left -= (await wrk(server, load, 2, left)).answered;
      const { stdout } = await tool("ps", ["-eo", "rss=,args="]);
      const own = stdout.split("\n").filter((line) => line.includes(join(site, "cgi-bin/addup.fcgi")));
      assert.equal(own.length, 1, "More than one process served the requests");
      return Number.parseInt(own.join()) / 1024;
    };
    const against = await mebibytesAfter(20_000);
    const figure = await mebibytesAfter(180_000);
    return {
      measure: "memory after 200,000 requests, against 20,000",
      figure,
      against,
      unit: "MiB",
      atMost: 1.2,
    };
  });
}

async function withApache<Result>(
  site: string,
  settings: string,
  work: (server: Server) => Promise<Result>,
): Promise<Result> {
  const server = await startApacheWithFcgid(site, `MaxKeepAliveRequests 0\n${settings}`);
  try {
    return await work(server);
  } finally {
    await server.stop();
  }
}

async function compare(
  server: Server,
  ours: string,
  peer: string,
  load: Omit<Load, "script">,
): Promise<Pick<Row, "figure" | "against" | "unit">> {
  const sizeOf = async (script: string): Promise<number> =>
    (await http(server.url, `cgi-bin/${script}?${SUM}`)).body.length;
  const excess = (await sizeOf(ours)) / (await sizeOf(peer)) - 1;
  assert(Math.abs(excess) < 0.01, `The pages of ${ours} and ${peer} differ in size`);

  const rateOf = async (script: string, seconds: number): Promise<number> =>
    (await wrk(server, { ...load, script }, seconds)).rate;
  // A warm-up: mod_fcgid adds processes slowly, and Node compiles only what it has run often.
  for (const script of [peer, ours]) await rateOf(script, script.endsWith(".fcgi") ? 20 : 1);
  const rate = await interleaved([ours, peer], 9, (script) => rateOf(script, 2));
  return { figure: rate(ours), against: rate(peer), unit: "req/s" };
}

async function wrk(
  server: Server,
  { script, connections, expected }: Load,
  seconds: number,
  limit = -1,
): Promise<{ answered: number; rate: number }> {
  const { stdout } = await tool("wrk", [
    ...["-t1", `-c${connections}`, `-d${seconds}s`, "--timeout=30s"],
    ...["-s", join(import.meta.dirname, "check-responses.lua"), `${server.url}cgi-bin/${script}?${SUM}`],
    ...["--", expected, String(limit)],
  ]);
  const [, answered, wrong, microseconds] = /(\d+) answered, (\d+) wrong, (\d+) micro/.exec(stdout) ?? [];
  assert.equal(wrong, "0", `${script} gave wrong answers:\n${stdout}\n${server.log().slice(-2000)}`);
  // The requests that wrk left behind must not fall into the next measurement.
  await sleep(500);
  return { answered: Number(answered), rate: (Number(answered) * 1e6) / Number(microseconds) };
}
