// A server opens a connection for each request, and the streams of a net.Socket take a quarter of a small request's
// time. So this file, and no other, uses the handles under them, which Node does not document.
import type { Server, Socket, SocketConstructorOpts } from "node:net";
import { builtin } from "../../builtin.ts";
import { writeSome } from "../descriptors.ts";

interface Handle {
  readonly fd: number;
  readonly bytesRead: number;
  /** Gets a buffer that starts with what was read, or nothing at the end of the input and after an error. */
  onread(buffer?: ArrayBuffer): void;
  readStart(): void;
  readStop(): void;
  close(): void;
  /** These two are for TCP alone. */
  setNoDelay?(on: boolean): void;
  getpeername?(into: { address?: string }): void;
}

interface ListeningHandle {
  onconnection(errorCode: number, handle?: Handle): void;
}

export const LINGER_MS = 2000;
/** How a handle passes on what it has read has changed before, so a Node that is newer than this reads by a stream. */
const NEWEST_TESTED_NODE = 26;

/** Listens on descriptor 0. Rejects if that is not a listening socket. */
export async function listen(onConnection: (socket: BareSocket) => void): Promise<Server> {
  const server = builtin("node:net").createServer();
  await new Promise<void>((resolve, reject) => server.on("error", reject).listen({ fd: 0 }, resolve));
  (server as unknown as { _handle: ListeningHandle })._handle.onconnection = (_errorCode, handle) => {
    if (handle) onConnection(new BareSocket(handle));
  };
  return server;
}

/** A connection with no buffers of its own. */
export class BareSocket {
  isOpen = true;
  onClose: (() => void) | undefined;
  readonly #handle: Handle;
  #stream: Socket | undefined;

  constructor(handle: Handle) {
    this.#handle = handle;
    handle.setNoDelay?.(true);
  }

  /** Undefined for a Unix socket. */
  get remoteAddress(): string | undefined {
    const peer: { address?: string } = {};
    this.#handle.getpeername?.(peer);
    return peer.address;
  }

  read(onPiece: (piece: Buffer) => void, onEnd: () => void): void {
    if (Number.parseInt(process.versions.node) > NEWEST_TESTED_NODE) {
      this.#asStream()
        .on("data", (piece: Buffer) => this.isOpen && onPiece(piece))
        .on("end", onEnd);
      return;
    }
    let passedOn = 0;
    this.#handle.onread = (buffer) => {
      if (!buffer) {
        onEnd();
        return;
      }
      const piece = Buffer.from(buffer, 0, this.#handle.bytesRead - passedOn);
      passedOn += piece.length;
      onPiece(piece);
    };
    this.#handle.readStart();
  }

  /** How many bytes the other end took. If it has gone, the socket closes. */
  write(bytes: Buffer, start: number, end: number): number {
    try {
      return this.isOpen ? writeSome(this.#handle.fd, bytes, start, end) : 0;
    } catch {
      this.close();
      return 0;
    }
  }

  close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    if (this.#stream) this.#stream.destroy();
    else this.#handle.close();
    this.onClose?.();
  }

  /** Closing with input unread would reset the connection, and the other end could lose what it was sent. */
  closeGently(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    const stream = this.#asStream().on("close", () => this.onClose?.());
    stream.resume().end(() => setTimeout(() => stream.destroy(), LINGER_MS).unref());
  }

  #asStream(): Socket {
    if (this.#stream) return this.#stream;
    this.#handle.readStop();
    const options = { handle: this.#handle, allowHalfOpen: true } as SocketConstructorOpts;
    return (this.#stream = new (builtin("node:net").Socket)(options).on("error", () => this.close()));
  }
}
