import type { DebugMode } from "./diagnostics.ts";
import type { Variables } from "../values/request/variables.ts";

/** What a build can settle for a program. */
export interface Settings {
  debug?: DebugMode;
  /** The program lies in the `cgi-bin` of a served folder, whatever that folder is called. */
  deployed?: boolean;
}

export interface Program extends Settings {
  /** The process's own CGI_DATA_DIR. */
  dataFolder?: string;
  path: string;
  pid: number;
}

/** The other end of one request: a CGI server, a FastCGI connection, a terminal or a test. */
export interface Host {
  readonly program: Program;
  readonly variables: Variables;
  readonly isTerminal?: boolean;
  /** The next piece of the body, or undefined at its end. */
  read(): Promise<Buffer | undefined>;
  /** `head` is empty on every call but the first. */
  write(head: string, body: Buffer): void;
  /** Sends what `write` held back. If nobody is listening any more, it stops the handler. */
  flush?(): void;
  log(text: string): void;
  end(exitCode: number): void;
}

/** A `read` for a body that is already whole. */
export function readOnce(body: Buffer): Host["read"] {
  const pieces = [body];
  return () => Promise.resolve(pieces.pop());
}
