import { dirname } from "node:path";
import { html } from "cgi-helper";
import { executeBitFindings, interpreterFindings } from "../doctor/start-up.ts";
import { responseOf } from "../host/outcome.ts";
import { runScript, type Outcome } from "../host/run-script.ts";
import { isNph, parseHead, withoutStatusLine, type Head } from "../host/script-head.ts";
import { headerOf } from "../host/variables.ts";
import type { Answer } from "./answer.ts";
import type { Build } from "./builder.ts";

const MAX_OUTPUT_BYTES = 128 * 1024 * 1024;

export interface Call {
  file: string;
  build: Build | undefined;
  variables: Record<string, string>;
  input: Buffer;
  seconds: number;
  signal: AbortSignal;
}

/** Runs a script for one request and passes its output on as it comes, or tells the browser what is wrong with it. */
export async function callScript(
  call: Call,
  answer: Answer,
): Promise<{ outcome?: Outcome; localRedirect?: string }> {
  const { file, build, variables } = call;
  const name = variables.SCRIPT_NAME ?? file;
  if (build && "compileError" in build) {
    answer.explain(
      500,
      "The script does not compile",
      html`<pre>${build.compileError}</pre><p>Mend it, save, and reload.</p>`,
    );
    return {};
  }
  const findings = [...executeBitFindings(file), ...(build ? [] : interpreterFindings(file, variables.PATH))];
  if (findings.length > 0) {
    const list = findings.map(
      ({ problem, remedy }) => html`<p>${problem} To mend it:</p><pre>${remedy}</pre>`,
    );
    answer.explain(500, "The script cannot start", html`<p><code>${name}</code></p>${list}`);
    return {};
  }

  let head: Head | undefined;
  let held: Buffer | undefined = Buffer.alloc(0);
  const pass = (bytes: Buffer, { status, localRedirect }: Head): void => {
    if (isNph(file)) answer.writeRaw(status, bytes);
    else if (!localRedirect) answer.write(bytes);
  };
  const onOutput = (piece: Buffer): void => {
    if (head) pass(piece, head);
    if (head || !held) return;
    held = Buffer.concat([held, piece]);
    const parsed = parseHead(isNph(file) ? withoutStatusLine(held) : held);
    if ("cause" in parsed) {
      if (!parsed.incomplete) held = undefined;
      return;
    }
    head = parsed;
    if (!isNph(file) && !head.localRedirect) answer.writeHead(head.status, head.reason, head.headers);
    pass(isNph(file) ? held : held.subarray(head.length), head);
  };
  const path = build?.debugTwin ?? file;
  const outcome = await runScript({
    ...call,
    path,
    folder: dirname(file),
    maxBytes: MAX_OUTPUT_BYTES,
    onOutput,
  });

  const response = responseOf(outcome, file);
  if (answer.status !== undefined) {
    const isText = /^text\/(html|plain)/i.test(headerOf(head?.headers ?? [], "Content-Type") ?? "");
    const hasRoom = headerOf(head?.headers ?? [], "Content-Length") === undefined;
    if ("cause" in response && head && isText && hasRoom)
      pass(Buffer.from(`\n\n[cgi-lab] ${response.problem}\n`), head);
    answer.end();
  } else if ("cause" in response) {
    const content = html`<p><code>${name}</code></p><pre class="problems">${response.problem}</pre><p>${response.hint}</p>
<p><a href="/_lab/">See all that it printed in the inspector.</a></p>`;
    answer.explain(response.cause === "hang" ? 504 : 500, "The script sent no valid response", content);
  } else {
    return { outcome, localRedirect: response.localRedirect };
  }
  return { outcome };
}
