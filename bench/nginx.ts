import { join } from "node:path";
import { scratch } from "../tests/support/programs.ts";
import { giveToServer, startNginx, startSpawnFcgi, type Server } from "../tests/support/servers.ts";
import { deployedApp } from "./cgi-call.ts";
import { ADDUP, assertExactCounts, rateRow, rates, VISIT } from "./load.ts";
import { perlPeer } from "./peers.ts";
import type { Row } from "./report.ts";

/** Processes of one program that share a socket. */
interface Pool {
  /** Its name in `cgi-bin`. */
  script: string;
  program: string;
  processes: number;
}

const CONNECTIONS = 16;
const PERL_PROCESSES = [1, 2, 4, 8, 16];

/** Requests a second behind nginx, with spawn-fcgi, against Perl. */
export async function nginx(): Promise<Row[]> {
  return [await addupRow(), await counterRow()];
}

async function addupRow(): Promise<Row> {
  const perl = await perlPeer("addup", join(scratch(), "perl.fcgi"), { floats: true });
  const pools = [
    { script: "addup.fcgi", program: await deployedApp("addup"), processes: 2 },
    { script: "perl.fcgi", program: perl, processes: 2 },
  ];
  const rate = await ratesOf(pools, ADDUP, "");
  return rateRow("addup, two processes each, against CGI::Fast", rate("addup.fcgi"), rate("perl.fcgi"), 1.5);
}

async function counterRow(): Promise<Row> {
  const data = giveToServer(scratch());
  const program = await perlPeer("counter", join(scratch(), "perl.fcgi"));
  const ours = { script: "counter.fcgi", program: await deployedApp("counter"), processes: 1 };
  const perls = PERL_PROCESSES.map((processes) => ({ script: `perl-${processes}.fcgi`, program, processes }));
  // A request that wrk walks away from must still be counted, since it is in the log.
  const settings = `fastcgi_param CGI_DATA_DIR ${data}; fastcgi_ignore_client_abort on; access_log ${data}/requests;`;
  const rate = await ratesOf([ours, ...perls], VISIT, settings);
  assertExactCounts(data);
  const best = perls.reduce((one, other) => (rate(other.script) > rate(one.script) ? other : one));
  const measure = `counter, one process, against CGI::Fast with flock at its best (${best.processes})`;
  return rateRow(measure, rate(ours.script), rate(best.script), 2);
}

async function ratesOf(
  pools: Pool[],
  expected: string,
  settings: string,
): Promise<(script: string) => number> {
  const sockets = giveToServer(scratch());
  const locations = pools.map(
    ({ script }) => `location = /cgi-bin/${script} {
      include /etc/nginx/fastcgi_params; fastcgi_buffering off; fastcgi_pass unix:${sockets}/${script}; ${settings}
    }`,
  );
  const running: Pick<Server, "stop">[] = [];
  try {
    for (const pool of pools) running.push(await startPool(pool, join(sockets, pool.script)));
    const server = await startNginx(locations.join("\n"));
    running.unshift(server);
    const scripts = pools.map(({ script }) => script);
    return await rates(server, scripts, { connections: CONNECTIONS, expected }, 5);
  } finally {
    for (const each of running) await each.stop();
  }
}

/** spawn-fcgi starts only one process unless it detaches. A shell gives background jobs no descriptor 0 unasked. */
function startPool({ program, processes }: Pool, socket: string): Promise<Pick<Server, "stop">> {
  return startSpawnFcgi(socket, [
    "/bin/sh",
    "-c",
    `exec 3<&0; ${'"$0" <&3 & '.repeat(processes)} wait`,
    program,
  ]);
}
