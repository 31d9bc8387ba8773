import type { Content } from "./html/html.ts";

interface Details {
  /** The status's phrase by default. */
  title?: string;
  headers?: Readonly<Record<string, string | number>>;
  /** For the log alone: what a visitor should not see. */
  log?: string;
}

/** An error whose explanation is meant for the visitor. */
export class ErrorStop extends Error {
  override readonly name = "ErrorStop";
  readonly status: number;
  readonly explanation: Content;
  readonly details: Details;

  constructor(status: number, explanation: Content, details: Details = {}) {
    super(String(explanation));
    this.status = status;
    this.explanation = explanation;
    this.details = details;
  }
}

/**
 * Ends the request with a status and a page that explains it. An unknown status becomes 500.
 *
 * @example
 * if (!isMember) errorStop(403, "This page is for members of the club.");
 */
export function errorStop(status: number, explanation: Content, details?: Details): never {
  // A build does not check types, and the explanation would be lost.
  if (typeof status === "string" && isNaN(status))
    throw new Error(`errorStop takes a status first: errorStop(403, "${String(status)}")`);
  throw new ErrorStop(status, explanation, details);
}
