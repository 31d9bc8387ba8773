// What the server is told by the floor above it, which builds the apps and has the workbench's pages.
import type { ServerResponse } from "node:http";
import type { ScriptRequest } from "../../run/host/variables.ts";
import type { Inspector } from "../inspector/inspector.ts";

/** Why a program cannot be run. */
export interface BuildFault {
  title: string;
  problem: string;
}

/** What stands in for a file in `cgi-bin`: a debug build, or the copy of a program in another language. */
export type Build = BuildFault | { debugTwin: string } | { copy: string; variables: Record<string, string> };

export interface PlugIn {
  /** Waits for a build that is under way. A copy lies in `dataFolder`. Undefined for a script that is not ours. */
  findBuild(script: string, dataFolder: string): Promise<Build | undefined>;
  /** The names in `cgi-bin` that have a build, though there may be no such file. */
  scripts(): Promise<string[]>;
  /** What to send for the site's index.html. */
  index(written: Buffer): Buffer;
  /** Answers a request below `/_lab/` from this machine's own pages. False if it has nothing at that address. */
  handle(request: ScriptRequest, response: ServerResponse, inspector: Inspector): boolean;
}
