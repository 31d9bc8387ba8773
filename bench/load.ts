import assert from "node:assert";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { http } from "../tests/support/http.ts";
import { sleep } from "../tests/support/programs.ts";
import type { Server } from "../tests/support/servers.ts";
import { interleaved, tool } from "./measure.ts";
import { SUM } from "./peers.ts";
import type { Row } from "./report.ts";

export interface Load {
  connections: number;
  /** A Lua pattern that every response must match. What it captures must never come twice. */
  expected: string;
}

export const ADDUP = "54 plus 22 is 76";
export const VISIT = "visit number (%d+)";

const ROUNDS = 10;
/** mod_fcgid adds processes slowly, and Node compiles only what it has run often. */
const WARM_UP_SECONDS = 10;

/** Requests a second of each script in `cgi-bin`. They take turns of one second, after a warm-up. */
export async function rates(
  server: Server,
  scripts: readonly string[],
  load: Load,
  warmUpSeconds = WARM_UP_SECONDS,
): Promise<(script: string) => number> {
  const sizes: number[] = [];
  for (const script of scripts) {
    sizes.push((await http(server.url, `cgi-bin/${script}?${SUM}`)).body.length);
    await wrk(server, script, load, script.endsWith(".fcgi") ? warmUpSeconds : 1);
  }
  assert(Math.max(...sizes) < Math.min(...sizes) * 1.01, `The pages of ${scripts.join(", ")} differ in size`);
  return interleaved(scripts, ROUNDS, async (script) => (await wrk(server, script, load, 1)).rate);
}

export function rateRow(measure: string, figure: number, against: number, atLeast?: number): Row {
  return { measure, figure, against, unit: "req/s", atLeast };
}

export async function wrk(
  server: Server,
  script: string,
  { connections, expected }: Load,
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
  await sleep(250);
  return { answered: Number(answered), rate: (Number(answered) * 1e6) / Number(microseconds) };
}

/**
 * Checks both counts against the server's log, `requests` in the data folder. wrk does not wait for its last
 * requests, so only the server knows how many there were.
 */
export function assertExactCounts(data: string): void {
  const read = (name: string): string => readFileSync(join(data, name), "utf8");
  const lines = read("requests").split("\n");
  for (const [prefix, file] of Object.entries({ counter: "access_count.dat", perl: "perl_count.dat" })) {
    const served = lines.filter((line) => line.includes(`/cgi-bin/${prefix}`)).length;
    assert.equal(Number(read(file)), served, `The count in ${file} is not exact`);
  }
}
