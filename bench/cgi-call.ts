import assert from "node:assert";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { bundle } from "../packages/cgi-lab/src/run/build/bundle.ts";
import { findApp } from "../packages/cgi-lab/src/base/lab.ts";
import { scratch, writeScript } from "../tests/support/programs.ts";
import { tool } from "./measure.ts";

/** An app with Node's full path in its `#!` line, as `deploy` writes it. */
export async function deployedApp(name: string, path = join(scratch(), `${name}.cgi`)): Promise<string> {
  return writeScript(path, await bundle(findApp(name).main, { node: process.execPath }));
}

interface Sending {
  query?: string;
  body?: string;
  type?: string;
  cookie?: string;
  /** Files for the data folder. */
  data?: Record<string, string>;
}

/** One plain CGI request, which can be made again and again. */
export class CgiCall {
  readonly #folder = scratch();
  readonly #command: string;
  readonly #variables: Record<string, string>;
  readonly #expected: RegExp;

  constructor(script: string, expected: RegExp, { query = "", body, type, cookie, data = {} }: Sending = {}) {
    for (const [name, text] of Object.entries({ ...data, body: body ?? "" })) {
      mkdirSync(dirname(join(this.#folder, name)), { recursive: true });
      writeFileSync(join(this.#folder, name), text);
    }
    this.#command = `'${script}' < body`;
    this.#expected = expected;
    this.#variables = {
      GATEWAY_INTERFACE: "CGI/1.1",
      SCRIPT_NAME: "/cgi-bin/app.cgi",
      CGI_DATA_DIR: this.#folder,
      QUERY_STRING: query,
      REQUEST_METHOD: body === undefined ? "GET" : "POST",
      ...(cookie !== undefined && { HTTP_COOKIE: cookie }),
      ...(body !== undefined && {
        CONTENT_TYPE: type ?? "application/x-www-form-urlencoded",
        CONTENT_LENGTH: String(Buffer.byteLength(body)),
      }),
    };
  }

  /** The time of each run. hyperfine takes off the shell's share, and stops at an exit code other than 0. */
  async milliseconds(runs: number): Promise<number[]> {
    await this.#run("hyperfine", `--runs=${runs}`, "--output=pipe", "--export-json=times", this.#command);
    const { results } = JSON.parse(readFileSync(join(this.#folder, "times"), "utf8")) as {
      results: { times: number[] }[];
    };
    return results.flatMap(({ times }) => times.map((seconds) => seconds * 1000));
  }

  /** Also checks the response. */
  async peakMebibytes(): Promise<number> {
    const response = await this.#run("time", "-f%M", "-opeak", "sh", "-c", `exec ${this.#command}`);
    assert(this.#expected.test(response), `${this.#command} answered: ${response.slice(0, 300)}`);
    return Number(readFileSync(join(this.#folder, "peak"), "utf8")) / 1024;
  }

  async #run(name: string, ...args: string[]): Promise<string> {
    return (await tool(name, args, { cwd: this.#folder, env: this.#variables })).stdout;
  }
}
