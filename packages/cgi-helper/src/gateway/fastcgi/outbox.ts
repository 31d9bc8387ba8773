import { sleep } from "../descriptors.ts";
import { recordsLength, writeRecords } from "./records.ts";
import type { BareSocket } from "./socket.ts";

/** How far a program that flushes may get ahead of the server. */
const MAX_BACKLOG_BYTES = 16 * 1_048_576;
/** How long the server may then take nothing. It is short, because the whole process waits. */
const BLOCKED_MS = 2000;
/** The same for output that can wait in memory. */
const STALLED_MS = 60_000;
const EMPTY = Buffer.alloc(0);

/** The records that the server has not yet taken. It can wait without `await`, which `flush()` cannot use. */
export class Outbox {
  readonly #socket: BareSocket;
  readonly #onEmpty: () => void;
  #bytes = EMPTY;
  #start = 0;
  #end = 0;
  #willRetry = false;

  constructor(socket: BareSocket, onEmpty: () => void) {
    this.#socket = socket;
    this.#onEmpty = onEmpty;
  }

  get isEmpty(): boolean {
    return this.#start === this.#end;
  }

  add(type: number, id: number, content: Buffer = EMPTY): void {
    this.#makeRoom(recordsLength(content));
    this.#end = writeRecords(this.#bytes, this.#end, type, id, content);
  }

  /** Sends what the server will take now, and the rest later. */
  send(stalledMs = 0): void {
    if (this.#write()) stalledMs = 0;
    if (stalledMs > STALLED_MS) this.#socket.close();
    if (!this.#socket.isOpen || this.isEmpty) {
      this.#bytes = EMPTY;
      this.#start = this.#end = 0;
      this.#onEmpty();
      return;
    }
    if (this.#willRetry) return;
    this.#willRetry = true;
    const pause = Math.min(1 + stalledMs / 10, 100);
    setTimeout(() => {
      this.#willRetry = false;
      this.send(stalledMs + pause);
    }, pause);
  }

  /** Like `send`, but first waits for a server that is far behind, as a plain CGI program would. */
  flush(): void {
    for (let blockedMs = 0; this.#end - this.#start > MAX_BACKLOG_BYTES && this.#socket.isOpen;) {
      if (this.#write()) blockedMs = 0;
      else if (blockedMs++ < BLOCKED_MS) sleep(1);
      else this.#socket.close();
    }
    this.send();
  }

  /** Whether the server took anything. Even a write of nothing finds out that a Unix socket was closed. */
  #write(): boolean {
    const count = this.#socket.write(this.#bytes, this.#start, this.#end);
    this.#start += count;
    return count > 0;
  }

  #makeRoom(length: number): void {
    if (this.#end + length <= this.#bytes.length) return;
    const waiting = this.#bytes.subarray(this.#start, this.#end);
    // The extra bytes are for the records that end a request.
    this.#bytes = Buffer.allocUnsafe(2 * waiting.length + length + 32);
    this.#bytes.set(waiting);
    this.#start = 0;
    this.#end = waiting.length;
  }
}
