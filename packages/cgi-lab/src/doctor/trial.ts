import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { crashIn, responseOf } from "../host/outcome.ts";
import { takeSnapshot } from "../host/snapshot.ts";
import { SERVER_PATH } from "../host/variables.ts";
import { WorkingCopy } from "../host/working-copy.ts";
import type { Finding } from "./finding.ts";
import { wrongLanguageFindings } from "./start-up.ts";

const ONLY_ITS_FOLDER =
  "But this trial ran on a copy of the script's folder alone: if it only missed a file under ../, it may work in place.";

/** Runs a copy of the script's folder once, as a server would for a plain GET. */
export async function trialFindings(script: string, seconds: number): Promise<Finding[]> {
  const name = basename(script);
  const source = readFileSync(script);
  const copy = new WorkingCopy(takeSnapshot(dirname(script)).set(name, source), name);
  const request = {
    method: "GET",
    target: copy.scriptName,
    headers: [["Host", "localhost"]] as const,
    body: Buffer.alloc(0),
  };
  const outcome = await copy.run(request, seconds, { PATH: SERVER_PATH });
  copy.remove();

  const response = responseOf(outcome, script);
  const fault = "cause" in response ? response : crashIn(outcome, response);
  if (!fault) return [];
  const finding = {
    cause: fault.cause,
    problem: fault.problem.replaceAll(dirname(copy.script), dirname(script)),
    remedy: source.includes("../") ? `${fault.hint} ${ONLY_ITS_FOLDER}` : fault.hint,
  };
  return [...wrongLanguageFindings(script), finding];
}
