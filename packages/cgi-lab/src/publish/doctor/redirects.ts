import { basename, dirname, posix, relative } from "node:path";
import { responseOf } from "../../run/host/outcome.ts";
import { SERVER_PATH, withSlashes } from "../../base/platform.ts";
import { readAddress } from "../../run/host/address.ts";
import type { Outcome } from "../../run/host/run-script.ts";
import { MAX_LOCAL_REDIRECTS } from "../../run/host/script-head.ts";
import { redirectVariables, type ScriptRequest } from "../../run/host/variables.ts";
import type { WorkingCopy } from "../../run/working-copy.ts";
import { publicHtmlAbove } from "./account.ts";
import type { Fault } from "./finding.ts";

interface Trial {
  /** The original, of whose folder `copy` is a copy. */
  script: string;
  copy: WorkingCopy;
  request: ScriptRequest;
  seconds: number;
}

/** Follows a script's local redirects as a server would, for as long as they lead to a script in its folder. */
export async function endlessRedirect(trial: Trial, first: Outcome): Promise<Fault | undefined> {
  const { script, copy, request, seconds } = trial;
  let [outcome, current] = [first, { script: basename(script), pathInfo: "" }];
  for (let followed = 0; ; followed++) {
    const response = responseOf(outcome, current.script);
    if ("cause" in response || response.localRedirect === undefined) return undefined;
    const target = response.localRedirect;
    const next = scriptAt(target, trial);
    if (!next) return undefined;
    if (followed === MAX_LOCAL_REDIRECTS) {
      return {
        cause: "endless redirect",
        problem: `Its redirects never end: the server is sent to ${target} again and again.`,
        hint: "Print a page for a plain GET, and redirect only after a POST.",
      };
    }
    const earlier = redirectVariables({
      REQUEST_URI: request.target,
      SCRIPT_NAME: copy.rootName + current.script,
      PATH_INFO: current.pathInfo,
    });
    outcome = await copy.run({ ...request, target }, seconds, { ...earlier, PATH: SERVER_PATH }, next);
    current = next;
  }
}

function scriptAt(target: string, { script, copy }: Trial): { script: string; pathInfo: string } | undefined {
  const folders = [copy.rootName, ...folderUrls(script)];
  const isScript = (path: string): boolean =>
    folders.includes(path.replace(/[^/]*$/, "")) &&
    (posix.basename(path) === basename(script) || /\.cgi$/i.test(path));
  const address = readAddress(target, isScript);
  if ("status" in address || !isScript(address.scriptName)) return undefined;
  return { script: posix.basename(address.scriptName), pathInfo: address.pathInfo };
}

/** Where a server shows the script's folder, without and with userdir. */
function folderUrls(script: string): string[] {
  const site = publicHtmlAbove(script);
  if (!site) return [];
  const path = `/${withSlashes(relative(site, dirname(script)))}/`.replace("//", "/");
  return [path, `/~${basename(dirname(site))}${path}`];
}
