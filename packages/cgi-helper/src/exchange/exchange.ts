import type { Host } from "./host.ts";
import type { CgiRequest } from "../values/request/request.ts";
import { ResponseHeaders } from "../values/response/headers.ts";
import type { AppOptions, DebugMode } from "./options.ts";
import { Output } from "./output.ts";

/** All the state of one request and its response. Nothing of it is shared with another request. */
export class Exchange {
  readonly host: Host;
  readonly headers = new ResponseHeaders();
  readonly output: Output;
  /** The labels of the widgets made so far, by field name. */
  readonly widgetLabels = new Map<string, string[]>();
  /** Unset while the program loads. */
  request: CgiRequest | undefined;
  options: AppOptions = {};
  /** Where the program's own part of a stack ends. */
  handler: ((...parts: never[]) => unknown) | undefined;

  constructor(host: Host) {
    this.host = host;
    this.output = new Output(host, this.headers);
  }

  get debug(): DebugMode | undefined {
    return this.options.debug || this.host.program.debug;
  }
}
