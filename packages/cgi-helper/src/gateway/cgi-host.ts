import type { Variables } from "../values/request/variables.ts";
import { readStandardInput, writeAll, writeStandardError } from "./descriptors.ts";
import type { Host, Program } from "../exchange/host.ts";

/** How long work that the program left running may go on after the response. */
const AFTERMATH_MS = 2000;

/** Plain CGI: the request is the environment and standard input, and the response is standard output. */
export function cgiHost(program: Program, variables: Variables): Host {
  let stream: AsyncIterator<Buffer, undefined> | undefined;
  let readIsPending = false;
  let writeFailed = false;
  let unread = Number(variables.CONTENT_LENGTH) || 0;

  return {
    program,
    variables,
    log: writeStandardError,

    async read() {
      if (!variables.CONTENT_LENGTH?.trim()) {
        // Here it is normal to stop waiting, and only a stream's read can be called off.
        stream ??= process.stdin[Symbol.asyncIterator]();
        return (await stream.next().catch(() => undefined))?.value;
      }
      readIsPending = true;
      const piece = await readStandardInput();
      readIsPending = false;
      unread = piece ? unread - piece.length : 0;
      return piece;
    },

    write(head, body) {
      try {
        writeAll(1, Buffer.concat([Buffer.from(head), body]));
      } catch {
        // The client has gone. That is not the program's fault, and nobody is left to answer.
        writeFailed = true;
      }
    },

    flush() {
      if (!writeFailed) return;
      // The exit flushes once more, and must not be cut short by a second exit.
      writeFailed = false;
      process.exit(0);
    },

    end(exitCode) {
      process.exitCode ||= exitCode;
      // Node cannot exit while one of its threads waits in a read, so a body that stalled takes a signal.
      if (readIsPending) process.kill(process.pid, "SIGKILL");
      if (stream) process.stdin.destroy();
      if (unread > 0) discardInput();
      // Left to itself, Node takes two milliseconds more to tidy up a heap that is about to vanish.
      process.once("beforeExit", () => process.exit());
      setTimeout(() => process.exit(), exitCode === 0 || unread > 0 ? AFTERMATH_MS : 0).unref();
    },
  };
}

/** Apache takes an exit with input unread for a broken connection, and cuts the response short. */
function discardInput(): void {
  const quiet = setTimeout(() => process.stdin.destroy(), 100);
  process.stdin.on("data", () => quiet.refresh()).on("error", () => undefined);
}
