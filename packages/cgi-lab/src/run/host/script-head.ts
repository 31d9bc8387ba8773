import { basename } from "node:path";
import { bytesAsText, printable, shorten } from "../../base/text.ts";
import { headerOf, type Header } from "./variables.ts";

/** Apache's LimitInternalRecursion. One more is a 500. */
export const MAX_LOCAL_REDIRECTS = 10;

export interface Head {
  status: number;
  reason: string | undefined;
  /** Without Status. */
  headers: Header[];
  /** A path that the server should serve in place of this response (RFC 3875, section 6.2.2). */
  localRedirect: string | undefined;
  /** In bytes, with the blank line. */
  length: number;
}

export interface HeadFault {
  cause: "no output" | "text before the header" | "no blank line" | "bad header";
  problem: string;
  hint: string;
  /** More output could still mend it. */
  incomplete?: boolean;
  /** What Apache makes of it all the same, leaving the browser to guess the type. */
  tolerated?: Head;
}

const MAX_HEAD_BYTES = 65_536;
const PRINT_HEADER = 'Print "Content-Type: text/html" and an empty line before anything else.';

/** Reads the header of a script's output as RFC 3875, section 6, describes it. */
export function parseHead(output: Buffer): Head | HeadFault {
  if (output.length === 0) {
    return {
      cause: "no output",
      problem: "It printed nothing, not even a header.",
      hint: PRINT_HEADER,
      incomplete: true,
    };
  }
  const text = output.toString("latin1", 0, MAX_HEAD_BYTES);
  const headers: Header[] = [];
  for (let start = 0; start < text.length;) {
    const end = text.indexOf("\n", start);
    const line = text.slice(start, end < 0 ? undefined : end).replace(/\r$/, "");
    if (line === "" && end >= 0) return interpret(headers, end + 1);
    const [, name, value = ""] = /^([\w!#$%&'*+.^`|~-]+):([\t -~\x80-\xff]*)$/.exec(line) ?? [];
    if (name === undefined)
      return { ...notAHeader(line, headers), incomplete: end < 0 && output.length < MAX_HEAD_BYTES };
    headers.push([name, value.replace(/^[ \t]+|[ \t]+$/g, "")]);
    start = end < 0 ? text.length : end + 1;
  }
  return { ...notAHeader(undefined, headers), incomplete: output.length < MAX_HEAD_BYTES };
}

function isCgiField([name]: Header): boolean {
  return /^(content-type|location|status)$/i.test(name);
}

function notAHeader(line: string | undefined, before: Header[]): HeadFault {
  const shown = `"${printable(shorten(bytesAsText(Buffer.from(line ?? before[0]?.join(": ") ?? "", "latin1")), 60))}"`;
  if (!before.some(isCgiField)) {
    return {
      cause: "text before the header",
      problem: `It sent no header first: it printed ${shown}.`,
      hint: PRINT_HEADER,
    };
  }
  return {
    cause: "no blank line",
    problem: `No blank line ends its header${line === undefined ? "" : `: ${shown} follows at once`}.`,
    hint: 'End the header with two line breaks, as in "Content-Type: text/html\\n\\n".',
  };
}

function interpret(printed: Header[], length: number): Head | HeadFault {
  // Where a CGI field is printed twice, Apache takes the later one.
  const all = printed.filter(
    (header, at) => !isCgiField(header) || headerOf(printed.slice(at + 1), header[0]) === undefined,
  );
  const given = headerOf(all, "Status") ?? "200";
  const [, code, reason] = /^([2-5]\d\d)(?!\d) *(.+)?$/.exec(given) ?? [];
  if (code === undefined) {
    return {
      cause: "bad header",
      problem: `"${printable(shorten(given, 60))}" is not a status.`,
      hint: 'Write a number and a phrase, as in "Status: 404 Not Found".',
    };
  }
  // Apache cannot tell "Status: 200" from no status, so a Location redirects with either.
  const target = code === "200" ? headerOf(all, "Location") : undefined;
  const head: Head = {
    status: target ? 302 : Number(code),
    reason: target ? undefined : reason,
    headers: all.filter(([name]) => name.toLowerCase() !== "status"),
    localRedirect: target?.startsWith("/") ? target.replace(/#.*/, "") : undefined,
    length,
  };
  if (all.some(isCgiField)) return head;
  const problem = "Its header has no Content-Type, Location or Status.";
  return { cause: "bad header", problem, hint: PRINT_HEADER, tolerated: head };
}

/** An `nph-` script writes the HTTP status line itself. This makes its output read like any other's. */
export function withoutStatusLine(output: Buffer): Buffer {
  const protocol = /^HTTP\/\d\.\d /.exec(output.toString("latin1", 0, 9));
  return protocol ? Buffer.concat([Buffer.from("Status: "), output.subarray(9)]) : output;
}

export function isNph(script: string): boolean {
  return basename(script).startsWith("nph-");
}
