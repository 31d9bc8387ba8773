import type { Content } from "./html/html.ts";

/** The last argument of `errorStop`. */
interface ErrorDetails {
  /** The page's title. By default it is the status's phrase, such as "Not Found". */
  title?: string;
  /** Headers for the error page, such as `Retry-After`. */
  headers?: Readonly<Record<string, string | number>>;
  /** For the log alone: what a visitor should not see. */
  log?: string;
}

/** An error whose explanation is meant for the visitor. */
export class ErrorStop extends Error {
  override readonly name = "ErrorStop";
  readonly status: number;
  readonly explanation: Content;
  readonly details: ErrorDetails;

  constructor(status: number, explanation: Content, details: ErrorDetails = {}) {
    super(String(explanation));
    this.status = status;
    this.explanation = explanation;
    this.details = details;
  }
}

/**
 * Ends the request with a status, a page that explains it, and exit code 1. An unknown status becomes 500. It works
 * by throwing, so a `catch` round it must throw again.
 *
 * @example
 * if (!request.fields.has("id")) errorStop(404, "There is no such photo.");
 */
export function errorStop(status: number, explanation: Content, details?: ErrorDetails): never {
  // A build does not check types, and the explanation would be lost.
  if (typeof status === "string" && isNaN(status))
    throw new Error(`errorStop takes a status first: errorStop(403, "${String(status)}")`);
  throw new ErrorStop(status, explanation, details);
}
