import { escapeHtml, html, unsafeHtml } from "../values/html/html.ts";
import { writeLog } from "../log/log.ts";
import { currentScope, requireScope } from "../exchange/scope.ts";

/**
 * Logs a warning, as `console.warn` does. The `warnings` option of `cgi` can show it in the page too.
 *
 * @example
 * warn("The list is empty.");
 */
export function warn(message: string): void {
  const { exchange, warnings } = requireScope();
  if (warnings) {
    warnings.push(message);
    return;
  }
  writeLog(exchange, "ERR", message);
  const text = `Warning: ${message}\n`;
  const { notes } = exchange;
  switch (exchange.options.warnings) {
    case "foot":
      notes.push({ markup: html`<pre class="problems">${text}</pre>\n`, text: "" });
      break;
    case "comment":
      notes.push({
        markup: unsafeHtml(`<!-- ${escapeHtml(text).replaceAll("--", "- -")}-->\n`),
        text: "",
      });
      break;
    case "text":
      notes.push({ markup: html`${text}`, text });
      break;
  }
}

/**
 * Warns, and blames the place from which the current function was called.
 *
 * @example
 * function setAge(age: number): void {
 *   if (age > 150) carp("That age is unlikely"); // Names the line that called setAge.
 * }
 */
export function carp(message: string): void {
  warn(blame(message, carp, false));
}

/**
 * Throws, and blames the place from which the current function was called.
 *
 * @example
 * function setAge(age: number): void {
 *   if (age < 0) croak("An age cannot be negative"); // Names the line that called setAge.
 * }
 */
export function croak(message: string): never {
  throw blamingError(blame(message, croak, false), croak);
}

/**
 * Warns, with the whole stack.
 *
 * @example
 * cluck("How did we get here?");
 */
export function cluck(message: string): void {
  warn(blame(message, cluck, true));
}

/**
 * Throws, with the whole stack in the message.
 *
 * @example
 * confess("This should never happen");
 */
export function confess(message: string): never {
  throw blamingError(blame(message, confess, true), confess);
}

type Reporter = (message: string) => void;

function blame(message: string, reporter: Reporter, withStack: boolean): string {
  const exchange = currentScope()?.exchange;
  const framesBelow = (callee: (...parts: never[]) => unknown): string[] => {
    const probe = { stack: "" };
    Error.captureStackTrace(probe, callee);
    return (exchange?.debug?.mapPlaces(probe.stack) ?? probe.stack).split("\n").slice(1);
  };
  const frames = framesBelow(reporter);
  if (withStack || exchange?.options.verbose) return [message, ...frames].join("\n");
  // What the helper or Node called has no caller of the student's, so it takes the blame itself.
  const [here = "", caller] = frames;
  const handlersCaller = exchange?.handler && framesBelow(exchange.handler)[0];
  const blamed = !caller || caller === handlersCaller || caller.includes("node:") ? here : caller;
  return `${message} at ${/\((.*)\)$/.exec(blamed)?.[1] ?? blamed.replace(/^\s*at (async )?/, "")}`;
}

function blamingError(message: string, reporter: Reporter): Error {
  const error = new Error(message);
  Error.captureStackTrace(error, reporter);
  return error;
}
