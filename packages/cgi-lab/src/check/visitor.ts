import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { crashIn, responseOf, type RunFault, type ScriptResponse } from "../host/outcome.ts";
import { headerOf, type Header, type ScriptRequest } from "../host/variables.ts";
import { WorkingCopy } from "../host/working-copy.ts";
import { bytesAsText, shorten } from "../text.ts";
import { CheckFailed } from "./check.ts";
import { untypedFields } from "./document.ts";
import { Page } from "./page.ts";
import type { Submission } from "./submission.ts";

/** Fields by name, or text that is already encoded. */
export type Fields = string | Record<string, string | string[]>;

export interface Sending {
  method?: string;
  query?: Fields;
  body?: string | Buffer;
  headers?: Record<string, string>;
  /** More for the script's environment. */
  variables?: Record<string, string>;
  /** Without this, status 500 counts as a crash and fails the check. */
  mayFail?: boolean;
}

const MAX_REDIRECTS = 5;

/** Learnt from each solution's blank form, since it may look for its own button or hidden field. */
const formExtras = new WeakMap<Submission, Record<string, string[]>>();

/** A browser and a server in one: it talks plain CGI to a fresh copy of a solution. It opens no connection. */
export class Visitor {
  readonly #copy: WorkingCopy;
  readonly #submission: Submission;
  readonly #seconds: number;
  readonly #cookies = new Map<string, string>();

  constructor(submission: Submission, seconds: number) {
    this.#copy = new WorkingCopy(submission.files, submission.script);
    this.#submission = submission;
    this.#seconds = seconds;
  }

  /** The throwaway account, with all that the solution has written. */
  get home(): string {
    return this.#copy.home;
  }

  async get(query?: Fields, more?: Sending): Promise<Page> {
    const page = await this.send({ query: query && this.#asFormSends(query), ...more });
    if (query === undefined && !formExtras.has(this.#submission))
      formExtras.set(this.#submission, untypedFields(page.elements));
    return page;
  }

  getJson(query?: Fields): Promise<Page> {
    return this.get(query, { headers: { Accept: "application/json" } });
  }

  post(fields: Fields): Promise<Page> {
    return this.send({
      method: "POST",
      body: encode(this.#asFormSends(fields)),
      headers: { "Content-Type": "application/x-www-form-urlencoded" },
    });
  }

  /** Follows redirects and keeps cookies, as a browser does. */
  async send(sending: Sending): Promise<Page> {
    let request = this.#requestFor(sending);
    const description = shorten(
      `${request.method} ${request.target}\n${bytesAsText(request.body)}`.trim(),
      300,
    );
    let query = encode(sending.query);
    for (let redirects = 0; ; redirects++) {
      const response = await this.#run(request, sending, description);
      const location =
        [301, 302, 303, 307, 308].includes(response.status) && headerOf(response.headers, "Location");
      if (!location) return new Page(description, response, { query, wasRedirected: redirects > 0 });
      if (redirects === MAX_REDIRECTS || !URL.canParse(location, "http://localhost")) {
        fail(description, {
          cause: "bad header",
          problem: `It keeps redirecting, to ${location}.`,
          hint: "Redirect only after a POST.",
        });
      }
      const url = new URL(location, `http://localhost${request.target}`);
      query = url.search.slice(1);
      const page = this.#staticPage(url.pathname);
      if (page)
        return new Page(
          description,
          { ...response, status: 200, headers: [], body: page },
          { query, wasRedirected: true },
        );
      request = this.#requestFor(response.status >= 307 ? { ...sending, query } : { query });
    }
  }

  /** A file in the data folder, or `""`. */
  readData(name: string): string {
    const path = join(this.#copy.dataFolder, name);
    return existsSync(path) ? bytesAsText(readFileSync(path)) : "";
  }

  writeData(name: string, content: string | Buffer): void {
    writeFileSync(join(this.#copy.dataFolder, name), content);
  }

  /** Becomes someone else. */
  forgetCookies(): void {
    this.#cookies.clear();
  }

  /** Ends the visit, and returns the submitted files that it changed. */
  leave(): string[] {
    const changed = this.#copy.changedFiles();
    this.#copy.remove();
    return changed;
  }

  /** The check's own fields come first, and win. */
  #asFormSends(fields: Fields): Fields {
    return typeof fields === "string"
      ? fields
      : { ...fields, ...formExtras.get(this.#submission), ...fields };
  }

  #requestFor({ method = "GET", query, body = "", headers }: Sending): ScriptRequest {
    const search = encode(query);
    const cookies = [...this.#cookies.values()].join("; ");
    const all = {
      Host: "localhost",
      Accept: "text/html",
      "User-Agent": "cgi-lab",
      ...(cookies && { Cookie: cookies }),
      ...headers,
    };
    const target = this.#copy.scriptName + (search && `?${search}`);
    return { method, target, headers: Object.entries(all) satisfies Header[], body: Buffer.from(body) };
  }

  async #run(
    request: ScriptRequest,
    { variables, mayFail }: Sending,
    description: string,
  ): Promise<ScriptResponse> {
    const outcome = await this.#copy.run(request, this.#seconds, {
      ...this.#submission.variables,
      ...variables,
    });
    const response = responseOf(outcome, this.#copy.script);
    const withoutHome = (fault: RunFault): RunFault => ({
      ...fault,
      problem: fault.problem.replaceAll(this.home, "~"),
    });
    if ("cause" in response) fail(description, withoutHome(response));
    const crash = mayFail ? undefined : crashIn(outcome, response);
    if (crash) fail(description, withoutHome(crash));

    for (const [name, value] of response.headers) {
      const [pair = ""] = value.split(";");
      if (name.toLowerCase() === "set-cookie") this.#cookies.set(pair.replace(/=.*/, ""), pair);
    }
    return response;
  }

  /** A solution may send the browser on to a page of its own. Any other address is taken to mean the script. */
  #staticPage(path: string): Buffer | undefined {
    const isWanted = (file: string): boolean => /\.html?$/.test(file) && basename(file) === basename(path);
    return [...this.#submission.files].find(([file]) => isWanted(file))?.[1];
  }
}

function encode(fields: Fields = ""): string {
  if (typeof fields === "string") return fields;
  const pairs = Object.entries(fields).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, value]),
  );
  return new URLSearchParams(pairs).toString();
}

function fail(request: string, { problem, hint }: RunFault): never {
  throw new CheckFailed({
    request,
    expected: "a header, a blank line, a page, and a clean end",
    actual: problem,
    hint,
  });
}
