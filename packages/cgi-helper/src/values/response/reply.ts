import type { Html } from "../html/html.ts";
import { ResponseHeaders } from "./headers.ts";

/** Markup, text or bytes. Without a type of their own they are sent as HTML, plain text and binary data. */
export type Body = Html | string | Uint8Array;

/** A body with the headers that belong to it, as `reply`, `json` and `redirect` make it. A handler returns it. */
export class Reply {
  /** Its status and headers. */
  readonly headers: ResponseHeaders;
  /** Its content. */
  readonly body: Body;

  constructor(headers: ResponseHeaders, body: Body) {
    this.headers = headers;
    this.body = body;
  }
}

export function bareReply(status: number): Reply {
  return new Reply(new ResponseHeaders().set("Status", status), "");
}
