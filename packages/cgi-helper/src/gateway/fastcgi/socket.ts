// A server opens a connection for each request, and the streams of a net.Socket take a quarter of a small request's
// time. So this file, and no other, uses the handles under them. Node does not document those, but they are the same
// from Node 18 to 26.
import type { Server, SocketConstructorOpts } from "node:net";
import { builtin } from "../../builtin.ts";
import { writeSome } from "../descriptors.ts";

interface Handle {
  readonly fd: number;
  /** Gets nothing at the end of the input, and after an error. */
  onread(piece?: ArrayBuffer): void;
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
    this.#handle.onread = (piece) => (piece ? onPiece(Buffer.from(piece)) : onEnd());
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
    this.#handle.close();
    this.onClose?.();
  }

  /** Closing with input unread would reset the connection, and the other end could lose what it was sent. */
  closeGently(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.#handle.readStop();
    const socket = new (builtin("node:net").Socket)({ handle: this.#handle } as SocketConstructorOpts);
    socket.on("error", () => undefined).on("close", () => this.onClose?.());
    socket.resume().end(() => setTimeout(() => socket.destroy(), LINGER_MS).unref());
  }
}
