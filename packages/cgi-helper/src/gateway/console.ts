import type { Writable } from "node:stream";
import type { InspectOptions } from "node:util";
import { warn } from "../errors/carp.ts";
import { print } from "../pages/print.ts";
import { currentScope } from "../exchange/scope.ts";
import { builtin } from "../builtin.ts";
import { writeStandardError } from "./descriptors.ts";

/** Leads `console.log` and `process.stdout` into the response, where they cannot get ahead of the header. */
export function captureConsole(): void {
  // A stream for each request, because one that a request has ended would be useless to the next.
  const streams = new WeakMap<object, Writable>();
  Object.defineProperty(process, "stdout", {
    configurable: true,
    get() {
      const owner = currentScope()?.exchange ?? process;
      if (!streams.has(owner)) streams.set(owner, responseStream());
      return streams.get(owner);
    },
  });

  const format = (values: unknown[]): string => builtin("node:util").format(...values);
  console.log = console.info = console.debug = (...values: unknown[]): void => show(`${format(values)}\n`);
  console.dir = (value: unknown, options?: InspectOptions): void =>
    show(`${builtin("node:util").inspect(value, options)}\n`);
  console.error = (...values: unknown[]): void => {
    const host = currentScope()?.exchange.host;
    if (host) host.log(`${format(values)}\n`);
    else writeStandardError(`${format(values)}\n`);
  };
  console.warn = (...values: unknown[]): void => {
    if (currentScope()) warn(format(values));
    else console.error(...values);
  };
}

function show(piece: string | Buffer): void {
  if (currentScope()) print(piece);
  else writeStandardError(piece.toString());
}

function responseStream(): Writable {
  return new (builtin("node:stream").Writable)({
    decodeStrings: false,
    write(piece: string | Buffer, _encoding, done) {
      show(piece);
      done();
    },
  });
}
