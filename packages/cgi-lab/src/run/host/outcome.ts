import { bytesAsText, printable, shorten } from "../../base/text.ts";
import { LANGUAGES } from "./languages.ts";
import type { Outcome } from "./run-script.ts";
import { isNph, parseHead, withoutStatusLine, type Head, type HeadFault } from "./script-head.ts";

export interface RunFault {
  cause: HeadFault["cause"] | "hang" | "flood" | "crash";
  problem: string;
  hint: string;
}

export interface ScriptResponse extends Head {
  body: Buffer;
}

/** The response in a finished run, or the reason why a server would find none. */
export function responseOf(outcome: Outcome, script: string): ScriptResponse | RunFault {
  if (outcome.stopped === "hang") {
    return {
      cause: "hang",
      problem: `It hangs: it had not finished after ${Math.round(outcome.milliseconds / 1000)} s, and was stopped.`,
      hint: "Look for an endless loop, a lock that is never released, or a read past CONTENT_LENGTH.",
    };
  }
  if (outcome.stopped === "flood") {
    return {
      cause: "flood",
      problem: "It printed far too much, and was stopped.",
      hint: "Look for an endless loop.",
    };
  }
  const output = isNph(script) ? withoutStatusLine(outcome.stdout) : outcome.stdout;
  if (output.toString("latin1", 0, 5) === "HTTP/") {
    return {
      cause: "text before the header",
      problem: `Its header starts with the status line "${printable(output.toString("latin1", 0, 60).replace(/[\r\n][^]*/, ""))}", which only the server may send.`,
      hint: 'Leave that line out. For a status other than 200, print a header such as "Status: 404 Not Found".',
    };
  }
  const head = parseHead(output);
  if (!("cause" in head)) return { ...head, body: output.subarray(head.length) };
  return outcome.exitCode === 0 ? head : crash(outcome);
}

/** An error page can follow a crash, and an exit code can follow a warning or an honest refusal. This tells them apart. */
export function crashIn(outcome: Outcome, { status }: Head): RunFault | undefined {
  const died = outcome.signal !== null || (outcome.exitCode !== 0 && status < 400 && logShowsDeath(outcome));
  return died || status === 500 ? crash(outcome, status) : undefined;
}

/**
 * An exit code alone is no death: the language must report one. Perl's `die` reads like its `warn`, so it is known by
 * its exit code 255 or its "at FILE line N.", and by a page that is not whole.
 */
function logShowsDeath({ stdout, stderr, exitCode }: Outcome): boolean {
  const log = bytesAsText(stderr).trim();
  if (LANGUAGES.some(({ deathInLog }) => deathInLog?.test(log))) return true;
  const isDie = exitCode === 255 ? log !== "" : exitCode !== 1 && / line \d+\.$/.test(log);
  return isDie && !/<\/html>\s*$/i.test(bytesAsText(stdout));
}

function crash({ exitCode, signal, stderr, stopped }: Outcome, status?: number): RunFault {
  const ending = signal ? `signal ${signal}` : status === 500 ? "status 500" : `exit code ${exitCode ?? "?"}`;
  const said = printable(shorten(bytesAsText(stderr).trim(), 1500));
  return {
    cause: "crash",
    problem: `${stopped === "no start" ? "It could not be started" : `It crashed, with ${ending}`}.${said && `\n${said}`}`,
    hint: said
      ? "Read the program's last words: they name the cause, and often the line. A server puts them into its error log."
      : "Run it from a terminal to see why.",
  };
}
