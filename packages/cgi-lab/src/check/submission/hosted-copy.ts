import { lstatSync, readFileSync, statSync } from "node:fs";
import { dirname, join, posix, relative, sep } from "node:path";
import { isInside, listFiles } from "../../base/files.ts";
import { readAddress } from "../../run/host/address.ts";
import { lackIn } from "../../run/host/languages.ts";
import { crashIn, responseOf, type RunFault, type ScriptResponse } from "../../run/host/outcome.ts";
import { percentDecode } from "../../base/raw-bytes.ts";
import type { Outcome } from "../../run/host/run-script.ts";
import { WorkingCopy } from "../../run/working-copy.ts";
import type { Folder } from "../../run/sandbox.ts";
import { bytesAsText } from "../../base/text.ts";
import { tracebackIn } from "../browser/traceback.ts";
import type { Account, CheckRequest, Instance, Received } from "../site.ts";
import { isPage, stemOf } from "../../run/work/parts.ts";
import type { Submission } from "./submission.ts";

const ORIGIN = "http://localhost";

/** A server in front of a fresh copy of a submission. It opens no connection. */
export class HostedCopy implements Instance {
  readonly address: URL;
  readonly otherPages: readonly URL[];
  readonly account: Account;
  lack: string | undefined;
  readonly #submission: Submission;
  readonly #copy: WorkingCopy;
  readonly #seconds: number;
  readonly #written: Set<string>;
  /** What each run was given. */
  readonly #variables = new WeakMap<Outcome, Record<string, string>>();
  #isClosed = false;

  /** On closing, it adds to `written` the submitted files that the solution has changed. */
  constructor(submission: Submission, folder: Folder, seconds: number, written = new Set<string>()) {
    this.#submission = submission;
    this.#copy = new WorkingCopy(submission.files, submission.script, {
      path: folder.path,
      remove: () => folder.remove(),
      run: async (run) => {
        const outcome = await folder.run(run);
        this.#variables.set(outcome, run.variables);
        return outcome;
      },
    });
    this.#seconds = seconds;
    this.#written = written;
    const { home, dataFolder, script } = this.#copy;
    this.account = { home, dataFolders: [dataFolder, dirname(script)] };
    this.address = this.#addressOf(submission.script);
    this.otherPages = submission.otherPages.map((file) => this.#addressOf(file));
  }

  /** A link may be written for the student's own server, so a file is also known by its name alone. */
  locate(link: URL): URL | undefined {
    if (!/^https?:$/.test(link.protocol)) return undefined;
    const path = percentDecode(link.pathname);
    const isHere = this.#scriptAt(link.pathname) ?? this.#fileAt(path);
    const found = isHere ? new URL(ORIGIN + link.pathname) : this.#byName(path);
    if (found) found.search = link.search;
    return found;
  }

  async answer(request: CheckRequest): ReturnType<Instance["answer"]> {
    const path = percentDecode(new URL(ORIGIN + request.target).pathname);
    const place = this.#scriptAt(request.target);
    if (!place) return this.#staticAnswer(path);
    const lack = this.#submission.scripts.get(place.script)?.lack;
    if (lack) {
      this.lack ??= lack;
      return { cause: "crash", problem: "It could not be started.", hint: lack };
    }

    const variables = { ...this.#submission.variables, ...request.variables };
    const raw = await this.#copy.run(request, this.#seconds, variables, place);
    const outcome = await this.#inOwnTerms(raw);
    const run = { file: place.script, variables: this.#variables.get(raw) ?? {}, outcome };
    const response = lenientResponseOf(outcome, place.script);
    const log = bytesAsText(outcome.stderr).trim();
    this.#noteLack(place.script, outcome, log);
    return "cause" in response
      ? { ...response, run }
      : { ...response, crash: crashIn(outcome, response), log, run };
  }

  /** PHP makes an empty file for every session, and Python a cache of its modules. Neither is data. */
  hasStored(): boolean {
    const { home, root } = this.#copy;
    const isData = (path: string): boolean =>
      !this.#submission.files.has(relative(root, path).replaceAll(sep, "/")) &&
      !path.endsWith(".pyc") &&
      lstatSync(path).size > 0;
    try {
      return this.#copy.changedFiles().length > 0 || listFiles(home).some((file) => isData(join(home, file)));
    } catch {
      // Only the program can have made a file that vanishes, or a folder that cannot be read.
      return true;
    }
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    for (const file of this.#copy.changedFiles()) this.#written.add(file);
    this.#copy.remove();
  }

  #addressOf(file: string): URL {
    return new URL(ORIGIN + this.#copy.rootName + file.split("/").map(encodeURIComponent).join("/"));
  }

  #scriptAt(target: string): { script: string; pathInfo: string } | undefined {
    const { rootName } = this.#copy;
    const isScript = (path: string): boolean =>
      path.startsWith(rootName) && this.#submission.scripts.has(path.slice(rootName.length));
    const address = readAddress(target, isScript);
    if ("status" in address || !isScript(address.scriptName)) return undefined;
    return { script: address.scriptName.slice(rootName.length), pathInfo: address.pathInfo };
  }

  /** A page or a text that a server would hand out, which a script may have written. */
  #fileAt(path: string): string | undefined {
    const site = join(this.#copy.home, "public_html");
    const file = join(site, path);
    if (path.includes("\0") || !isInside(site, file) || !(isPage(file) || file.endsWith(".txt")))
      return undefined;
    try {
      return statSync(file).isFile() ? file : undefined;
    } catch {
      return undefined;
    }
  }

  #byName(path: string): URL | undefined {
    const name = path.endsWith("/") ? "index" : posix.basename(path).toLowerCase();
    const scripts = [...this.#submission.scripts.keys()];
    const pages = listFiles(this.#copy.root).filter(isPage);
    const file =
      [...scripts, ...pages].find((each) => posix.basename(each).toLowerCase() === name) ??
      (isPage(name) ? [] : [...scripts, ...(name === "index" ? pages : [])]).find(
        (each) => stemOf(each).toLowerCase() === stemOf(name),
      );
    return file === undefined ? undefined : this.#addressOf(file);
  }

  #staticAnswer(path: string): Received {
    const file = this.#fileAt(path);
    return {
      status: file ? 200 : 404,
      reason: undefined,
      headers: [["Content-Type", file && isPage(file) ? "text/html" : "text/plain"]],
      localRedirect: undefined,
      length: 0,
      body: file ? readFileSync(file) : Buffer.from("Not found."),
    };
  }

  async #inOwnTerms(outcome: Outcome): Promise<Outcome> {
    if (outcome.stderr.length === 0) return outcome;
    let log = bytesAsText(outcome.stderr);
    for (const translate of this.#submission.translations) log = await translate(log);
    const { root, home } = this.#copy;
    log = log.replaceAll(join(root, sep), "").replaceAll(home, "~");
    return { ...outcome, stderr: Buffer.from(log) };
  }

  #noteLack(script: string, { stdout }: Outcome, log: string): void {
    const lack = lackIn(`${log}\n${tracebackIn(bytesAsText(stdout)) ?? ""}`, this.#submission.code);
    if (lack) this.lack ??= `Install ${lack}, which ${script} needs. If it is the student's own, ask for it.`;
  }
}

/** Apache passes on a page whose header lacks a Content-Type, so all checks but the header's can still be tried. */
function lenientResponseOf(outcome: Outcome, script: string): ScriptResponse | RunFault {
  const response = responseOf(outcome, script);
  if (!("cause" in response) || response.cause !== "bad header") return response;
  const stdout = Buffer.concat([Buffer.from("Status: 200\n"), outcome.stdout]);
  const lenient = /^status:/im.test(outcome.stdout.toString("latin1", 0, 4096))
    ? response
    : responseOf({ ...outcome, stdout }, script);
  return "cause" in lenient ? response : lenient;
}
