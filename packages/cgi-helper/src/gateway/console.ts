import type { Writable } from "node:stream";
import { warn } from "../errors/carp.ts";
import { print } from "../response/print.ts";
import { currentScope } from "../response/scope.ts";
import { builtin } from "./builtin.ts";
import { writeStandardError } from "./descriptors.ts";

/** Leads `console.log` and `process.stdout` into the response, where they cannot get ahead of the header. */
export function captureConsole(): void {
  let stream: Writable | undefined;
  Object.defineProperty(process, "stdout", { configurable: true, get: () => (stream ??= responseStream()) });
  console.warn = (...values: unknown[]): void => {
    const message = builtin("node:util").format(...values);
    if (currentScope()) warn(message);
    else writeStandardError(`${message}\n`);
  };
}

function responseStream(): Writable {
  return new (builtin("node:stream").Writable)({
    decodeStrings: false,
    write(piece: string | Buffer, _encoding, done) {
      if (currentScope()) print(piece);
      else writeStandardError(piece.toString());
      done();
    },
  });
}
