import { executionAsyncResource } from "node:async_hooks";

/** Thrown to stop a handler whose request is over. It is no failure. */
export class RequestOver extends Error {}

/** In a process that must go on, the nearest thing to an exit. */
export function stopHandler(): never {
  // An interval would call again, whatever it threw. For anything but a timer this does nothing.
  clearInterval(executionAsyncResource() as NodeJS.Timeout);
  throw new RequestOver("The request is over: the server has its answer, or has stopped listening");
}
