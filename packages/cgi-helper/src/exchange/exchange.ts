import type { Host } from "./host.ts";
import type { CgiRequest } from "../values/request/request.ts";
import type { Note } from "../values/body/writer.ts";
import { bodyWriterFor } from "../values/body/writers.ts";
import { ResponseHeaders } from "../values/response/headers.ts";
import type { AppOptions, DebugMode } from "./options.ts";
import { Output } from "./output.ts";

/** All the state of one request and its response. Nothing of it is shared with another request. */
export class Exchange {
  readonly host: Host;
  readonly headers = new ResponseHeaders();
  readonly output: Output;
  /** Warnings and log lines for the foot of the response. */
  readonly notes: Note[] = [];
  /** Unset while the program loads. */
  request: CgiRequest | undefined;
  options: AppOptions = {};
  /** Where the program's own part of a stack ends. */
  handler: ((...parts: never[]) => unknown) | undefined;

  constructor(host: Host) {
    this.host = host;
    this.output = new Output(host, this.headers, () =>
      bodyWriterFor(this.headers, this.notes, host.variables),
    );
  }

  get debug(): DebugMode | undefined {
    return this.options.debug || this.host.program.debug;
  }
}
