import assert from "node:assert";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { http } from "../tests/support/http.ts";
import { scratch, sleep } from "../tests/support/programs.ts";
import { documented, giveToServer, startApache, type Server } from "../tests/support/servers.ts";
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
const COUNTER = { connections: 16, expected: "visit number (%d+)" };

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
    const scripts = ["addup.fcgi", "perl-addup.fcgi", "perl-addup.cgi", "floats.fcgi", "floats.cgi"];
    const rate = await compare(server, scripts, ADDUP);
    const row = (peer: string, script: string, atLeast?: number): Row => ({
      measure: `addup, against ${peer}`,
      figure: rate("addup.fcgi"),
      against: rate(script),
      unit: "req/s",
      atLeast,
    });
    return [
      row("CGI::Fast", "perl-addup.fcgi", 1.2),
      row("CGI::Fast with floats", "floats.fcgi"),
      row("CGI.pm as plain CGI", "perl-addup.cgi", 80),
      row("CGI.pm as plain CGI with floats", "floats.cgi"),
    ];
  });
}

async function counterRows(site: string): Promise<Row[]> {
  const data = giveToServer(scratch());
  const settings = `SetEnv CGI_DATA_DIR ${data}\nCustomLog ${data}/requests "%U"`;
  const files = { "counter.fcgi": "access_count.dat", "perl-counter.fcgi": "perl_count.dat" };
  const rate = await withApache(site, settings, (server) => compare(server, Object.keys(files), COUNTER));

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
  const [figure, against] = [rate("counter.fcgi"), rate("perl-counter.fcgi")];
  return [{ measure: "counter, against CGI::Fast with flock", figure, against, unit: "req/s", atLeast: 1 }];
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
  const manual = documented("Apache without suEXEC", site) + documented("Apache with mod_fcgid", site);
  const server = await startApache(`${manual}\nMaxKeepAliveRequests 0\n${settings}`, ["fcgid"]);
  try {
    return await work(server);
  } finally {
    await server.stop();
  }
}

async function compare(
  server: Server,
  scripts: string[],
  load: Omit<Load, "script">,
): Promise<(script: string) => number> {
  const sizes: number[] = [];
  for (const script of scripts) {
    sizes.push((await http(server.url, `cgi-bin/${script}?${SUM}`)).body.length);
    // mod_fcgid starts its processes slowly, and Node compiles what it runs often.
    await wrk(server, { ...load, script }, script.endsWith(".fcgi") ? 20 : 1);
  }
  assert(Math.max(...sizes) < Math.min(...sizes) * 1.01, `The pages differ in size: ${sizes.join(", ")}`);
  return interleaved(scripts, 7, async (script) => (await wrk(server, { ...load, script }, 3)).rate);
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
  await sleep(1200);
  return { answered: Number(answered), rate: (Number(answered) * 1e6) / Number(microseconds) };
}
