import { dirname } from "node:path";
import { html, type Html } from "cgi-helper";
import type { Finding } from "../doctor/finding.ts";
import { lineEndFindings, shebangFindings, startFindings } from "../doctor/start-up.ts";
import { makeFolder, readStart } from "../../base/files.ts";
import { asPage } from "../../run/host/launch.ts";
import { responseOf } from "../../run/host/outcome.ts";
import { systemStarts } from "../../base/platform.ts";
import { runScript, type Outcome, type Run } from "../../run/host/run-script.ts";
import { isNph, parseHead, withoutStatusLine, type Head } from "../../run/host/script-head.ts";
import { shellCommand } from "../../run/host/shell.ts";
import { argumentsOf, headerOf, type ScriptRequest } from "../../run/host/variables.ts";
import type { Answer } from "./answer.ts";
import type { Build } from "./plug-in.ts";
import { isUnchanged } from "./conditions.ts";

const MAX_OUTPUT_BYTES = 128 * 1024 * 1024;

export interface Call {
  file: string;
  /** A copy is run like any other script, as `file`. */
  build: Exclude<Build, { copy: string }> | undefined;
  request: ScriptRequest;
  variables: Record<string, string>;
  seconds: number;
  signal: AbortSignal;
}

/** Runs a script for one request and passes its output on as it comes, or tells the browser what is wrong with it. */
export async function callScript(
  call: Call,
  answer: Answer,
): Promise<{ outcome?: Outcome; localRedirect?: string }> {
  const { file, build, request, variables } = call;
  const name = html`<p><code>${variables.SCRIPT_NAME}</code></p>`;
  if (build && "problem" in build) {
    const content = html`<pre>${build.problem}</pre><p>Mend it, and save.</p>`;
    answer.explain(500, build.title, content);
    return {};
  }
  const page = build ? undefined : pageRun(call);
  // Where we read the #! line ourselves, only a missing interpreter keeps a script from starting.
  const examine = systemStarts(file) ? startFindings : shebangFindings;
  const findings = (build ?? page) ? [] : examine(file, variables.PATH);
  if (findings.length > 0) {
    answer.explain(500, "The script cannot start", html`${name}${findings.map(withRemedy)}`);
    return {};
  }

  const relay = new Relay(call, answer);
  const outcome = await runScript({
    ...call,
    path: build?.debugTwin ?? file,
    args: argumentsOf(request.target),
    ...page,
    input: request.body,
    folder: dirname(file),
    maxBytes: MAX_OUTPUT_BYTES,
    onOutput: (piece) => relay.take(piece),
  });

  const response = responseOf(outcome, file);
  if (answer.status !== undefined) {
    if ("cause" in response) relay.addNote(response.problem);
    answer.end();
  } else if ("cause" in response) {
    const doctor = html`<p>This may find a remedy:</p><pre>${shellCommand({ lines: [["cgi-lab", "doctor", file]] })}</pre>`;
    const content = html`${name}<pre class="problems">${response.problem}</pre><p>${response.hint}</p>
${systemStarts(file) && lineEndFindings(file).map(withRemedy)}${!build && doctor}
<p><a href="/_lab/">See all that it printed in the inspector.</a></p>`;
    answer.explain(response.cause === "hang" ? 504 : 500, "The script sent no valid response", content);
  } else {
    answer.carry(response.headers);
    return { outcome, localRedirect: response.localRedirect };
  }
  return { outcome };
}

/** How a host with PHP runs a `.php` file. Its sessions go in the data folder. */
function pageRun({ file, variables }: Call): Pick<Run, "path" | "args" | "variables"> | undefined {
  const { CGI_DATA_DIR: dataFolder = "" } = variables;
  const page = file.endsWith(".cgi") ? undefined : asPage(file, readStart(file, 65_536), dataFolder);
  if (page) makeFolder(dataFolder, 0o700);
  return page && { ...page, variables: { ...variables, ...page.variables } };
}

function withRemedy({ problem, remedy }: Finding): Html {
  return html`<p>${problem} To mend it:</p><pre>${remedy}</pre>`;
}

/** Holds a script's output back until its header is whole, and from then on passes it to the browser. */
class Relay {
  readonly #call: Call;
  readonly #answer: Answer;
  #head: Head | undefined;
  /** Undefined once no header can come of it. */
  #held: Buffer | undefined = Buffer.alloc(0);

  constructor(call: Call, answer: Answer) {
    this.#call = call;
    this.#answer = answer;
  }

  take(piece: Buffer): void {
    if (this.#head) this.#pass(piece, this.#head);
    else if (this.#held) this.#tryHead((this.#held = Buffer.concat([this.#held, piece])));
  }

  /** Tells of a fault that came too late for an error page. */
  addNote(problem: string): void {
    console.warn(`${this.#call.file}: ${problem}`);
    const type = headerOf(this.#head?.headers ?? [], "Content-Type") ?? "";
    if (/^text\/(html|plain)/i.test(type)) this.take(Buffer.from(`\n\n[cgi-lab] ${problem}\n`));
  }

  #tryHead(held: Buffer): void {
    const isRaw = isNph(this.#call.file);
    const parsed = parseHead(isRaw ? withoutStatusLine(held) : held);
    const head = (this.#head = "cause" in parsed ? parsed.tolerated : parsed);
    if ("cause" in parsed && !parsed.incomplete) this.#held = undefined;
    if (!head) return;
    if (!isRaw && !head.localRedirect) {
      if (isUnchanged(this.#call.request, head)) this.#answer.writeHead(304, undefined, head.headers);
      else this.#answer.writeHead(head.status, head.reason, head.headers);
    }
    this.#pass(isRaw ? held : held.subarray(head.length), head);
  }

  #pass(bytes: Buffer, { status, localRedirect }: Head): void {
    if (isNph(this.#call.file)) this.#answer.writeRaw(status, bytes);
    else if (!localRedirect) this.#answer.write(bytes);
  }
}
