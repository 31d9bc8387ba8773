import assert from "node:assert";
import { join } from "node:path";
import { scratch } from "../tests/support/programs.ts";
import { giveToServer, startApacheWithFcgid, type Server } from "../tests/support/servers.ts";
import { deployedApp } from "./cgi-call.ts";
import { ADDUP, assertExactCounts, rateRow, rates, VISIT, wrk } from "./load.ts";
import { tool } from "./measure.ts";
import { perlPeer } from "./peers.ts";
import type { Row } from "./report.ts";

/** Requests a second under mod_fcgid, against Perl. */
export async function apache(): Promise<Row[]> {
  return [...(await addupRows()), ...(await counterRows())];
}

async function addupRows(): Promise<Row[]> {
  const site = await siteWith("addup");
  await perlPeer("addup", join(site, "cgi-bin/perl.fcgi"), { floats: true });
  await perlPeer("addup", join(site, "cgi-bin/perl.cgi"), { floats: true });
  await perlPeer("addup", join(site, "cgi-bin/exact.fcgi"));
  const scripts = ["addup.fcgi", "perl.fcgi", "exact.fcgi", "perl.cgi"];
  const rate = await withApache(site, "", (server) =>
    rates(server, scripts, { connections: 4, expected: ADDUP }),
  );
  return [
    rateRow("addup, against CGI::Fast", rate("addup.fcgi"), rate("perl.fcgi"), 1),
    rateRow("addup, against CGI::Fast with Math::BigFloat", rate("addup.fcgi"), rate("exact.fcgi"), 1.2),
    rateRow("addup, against CGI.pm as plain CGI", rate("addup.fcgi"), rate("perl.cgi"), 80),
  ];
}

async function counterRows(): Promise<Row[]> {
  const [site, data] = [await siteWith("counter"), giveToServer(scratch())];
  await perlPeer("counter", join(site, "cgi-bin/perl.fcgi"));
  const settings = `SetEnv CGI_DATA_DIR ${data}\nCustomLog ${data}/requests "%U"`;
  const rows = await withApache(site, settings, async (server) => {
    const row = async (connections: number, warmUpSeconds: number, atLeast?: number): Promise<Row> => {
      const load = { connections, expected: VISIT };
      const rate = await rates(server, ["counter.fcgi", "perl.fcgi"], load, warmUpSeconds);
      const measure = `counter, ${connections} at a time, against CGI::Fast with flock`;
      return rateRow(measure, rate("counter.fcgi"), rate("perl.fcgi"), atLeast);
    };
    return [await row(1, 5), await row(16, 20, 0.7)];
  });
  assertExactCounts(data);
  return rows;
}

/** The memory of a process that has served for long. */
export async function memory(): Promise<Row[]> {
  const site = await siteWith("addup");
  return withApache(site, "", async (server) => {
    // One connection, so that one process gets all requests.
    const load = { connections: 1, expected: ADDUP };
    const mebibytesAfter = async (requests: number): Promise<number> => {
      for (let left = requests; left > 0;) left -= (await wrk(server, "addup.fcgi", load, 2, left)).answered;
      const { stdout } = await tool("ps", ["-eo", "rss=,args="]);
      const own = stdout.split("\n").filter((line) => line.includes(join(site, "cgi-bin/addup.fcgi")));
      assert.equal(own.length, 1, "More than one process served the requests");
      return Number.parseInt(own.join()) / 1024;
    };
    const against = await mebibytesAfter(20_000);
    const figure = await mebibytesAfter(180_000);
    return [
      { measure: "memory after 200,000 requests, against 20,000", figure, against, unit: "MiB", atMost: 1.2 },
    ];
  });
}

async function siteWith(app: string): Promise<string> {
  const site = scratch();
  await deployedApp(app, join(site, `cgi-bin/${app}.fcgi`));
  return site;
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
