import type { RunFault, ScriptResponse } from "../run/host/outcome.ts";
import type { Outcome } from "../run/host/run-script.ts";
import type { ScriptRequest } from "../run/host/variables.ts";

/** What is being marked: files that were handed in, or a deployed script. */
export interface Solution {
  /** The file or address of the program, as the student knows it. */
  source: string;
  /** What was mended, and what else a reader of the mark should know. */
  notes: string[];
  /** As in a Marking. */
  way?: string;
  doubts?: string[];
  /** Each check opens an instance of its own. */
  open(): Instance | Promise<Instance>;
}

/** A solution behind a server, as a browser meets it. It follows no redirect, and keeps no cookie. */
export interface Instance {
  /** Where the program answers. */
  readonly address: URL;
  /** Other pages that may hold the program's form or show its data, the likeliest first. */
  readonly otherPages: readonly URL[];
  /** Only an instance that we host has one. It alone starts with no data, and takes `variables`. */
  readonly account?: Account;
  /** What a person must do, once a request has shown that this machine lacks something. */
  readonly lack?: string;
  /** Where on this site a link, a form or a redirect leads. Undefined if it leaves the site. */
  locate(link: URL): URL | undefined;
  /** A fault means that no response came. It throws NotMarked if the lack is the grader's. */
  answer(request: CheckRequest): Promise<(Received | RunFault) & { run?: ScriptRun }>;
  /** A shell command that sends the request again, if it needs no working copy. */
  replay?(request: CheckRequest): string;
  /** Whether the program has written to a file. */
  hasStored?(): boolean;
  close(): void;
}

export interface CheckRequest extends ScriptRequest {
  /** More for the script's environment. */
  variables?: Record<string, string>;
}

export interface Received extends ScriptResponse {
  /** The program died, though a page came. */
  crash?: RunFault;
  /** What it wrote to the error log. */
  log?: string;
}

/** One start of a hosted script. */
export interface ScriptRun {
  /** From the submission's folder. */
  file: string;
  variables: Record<string, string>;
  outcome: Outcome;
}

/** One request, and what came of it. Each redirect that is followed makes another. */
export interface Exchange {
  request: CheckRequest;
  answer: Received | RunFault;
  /** As a browser gets it, so 500 for a fault. */
  status: number;
  /** A static page and a deployed script have none. */
  run?: ScriptRun;
}

export interface Account {
  /** Holds all that the solution has written. */
  home: string;
  /** Where a program may keep its data: `$CGI_DATA_DIR`, and its own folder. */
  dataFolders: readonly string[];
}

/** The grader lacks something, so there is no mark. The message says what a person must do. */
export class NotMarked extends Error {}

/** The check cannot be tried on this instance, and leaves the total. The message says why. */
export class LeftOut extends Error {}

/** Another fault stands in the check's way. The message says which. */
export class Skipped extends Error {}

/** What went wrong in the program, whether or not a page came of it. */
export function faultIn(answer: Received | RunFault): RunFault | undefined {
  return "cause" in answer ? answer : answer.crash;
}
