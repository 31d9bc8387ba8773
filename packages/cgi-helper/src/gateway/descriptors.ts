import { read, writeSync } from "node:fs";
import type { WriteStream } from "node:tty";
import { builtin } from "../builtin.ts";

/** Waits for a slow reader instead of buffering, so that nothing is cut off when the process exits. */
export function writeAll(descriptor: number, bytes: Buffer): void {
  const screen = windowsConsole(descriptor);
  if (screen) return void screen.write(bytes);
  for (let written = 0; written < bytes.length;) {
    const count = writeSome(descriptor, bytes, written, bytes.length);
    if (count === 0) sleep(2);
    written += count;
  }
}

const consoles: WriteStream[] = [];

/** It would show raw bytes in a code page of its own, so they must go through a stream that converts them. */
function windowsConsole(descriptor: number): WriteStream | undefined {
  if (process.platform !== "win32") return undefined;
  const { isatty, WriteStream } = builtin("node:tty");
  return isatty(descriptor) ? (consoles[descriptor] ??= new WriteStream(descriptor)) : undefined;
}

/** How many bytes the descriptor took. One that does not block may have room for none. */
export function writeSome(descriptor: number, bytes: Buffer, start: number, end: number): number {
  try {
    return writeSync(descriptor, bytes, start, end - start);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
    return 0;
  }
}

/** Holds up the whole process. */
export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** One write for each line, because a pipe keeps only short writes of several processes apart. */
export function writeStandardError(text: string): void {
  try {
    for (const line of text.split(/(?<=\n)/)) writeAll(2, Buffer.from(line));
  } catch {
    // There is nowhere left to complain.
  }
}

/** Reads descriptor 0 directly, which saves the milliseconds that `process.stdin` takes to set up. */
export function readStandardInput(): Promise<Buffer | undefined> {
  const buffer = Buffer.allocUnsafe(65_536);
  return new Promise((resolve) => {
    read(0, buffer, 0, buffer.length, null, (error, count) => {
      if (error?.code === "EAGAIN") setTimeout(() => resolve(readStandardInput()), 2).unref();
      // A copy, or a body that trickles in would hold 64 KiB for each byte.
      else resolve(error || count === 0 ? undefined : Buffer.from(buffer.subarray(0, count)));
    });
  });
}
