import type { Socket } from "node:net";
import { writeStandardError } from "../descriptors.ts";
import type { Program } from "../../exchange/host.ts";
import {
  ABORT_REQUEST,
  BEGIN_REQUEST,
  decodePairs,
  encodeRecords,
  GET_VALUES,
  GET_VALUES_RESULT,
  MalformedRecord,
  PARAMS,
  RecordReader,
  STDIN,
  UNKNOWN_TYPE,
  type FastCgiRecord,
} from "./records.ts";
import { endRequest, FastCgiRequest, type Link } from "./request.ts";

const RESPONDER = 1;
const KEEP_CONNECTION = 1;
const OVERLOADED = 2;
const UNKNOWN_ROLE = 3;
const MAX_REQUESTS = 1000;
const LINGER_MS = 2000;

export interface Responder {
  program: Program;
  bodyLimit: number;
  start(request: FastCgiRequest): void;
}

/** One connection from the web server, with any number of requests on it. */
export class Connection implements Link {
  readonly log = writeStandardError;
  readonly #socket: Socket;
  readonly #responder: Responder;
  readonly #reader = new RecordReader();
  readonly #requests = new Map<number, FastCgiRequest>();
  readonly #outgoing: Buffer[] = [];
  #closing = false;
  #used = false;

  constructor(socket: Socket, responder: Responder) {
    this.#socket = socket;
    this.#responder = responder;
    socket.on("data", (piece: Buffer) => this.#receive(piece));
    socket.on("error", () => socket.destroy());
    socket.on("close", () => this.#requests.forEach((request) => request.abandon()));
  }

  /** Closes as soon as no request is in flight. A new connection gets a moment to bring its first. */
  drain(): void {
    this.#closing = true;
    const closeIfIdle = (): void => {
      if (this.#requests.size === 0) this.#socket.destroySoon();
    };
    if (this.#used) closeIfIdle();
    else setTimeout(closeIfIdle, LINGER_MS).unref();
  }

  send(pieces: Buffer[]): void {
    for (const piece of pieces) this.#outgoing.push(piece);
  }

  flush(): void {
    const pieces = this.#outgoing.splice(0);
    if (pieces.length > 0 && this.#socket.writable) this.#socket.write(Buffer.concat(pieces));
  }

  finish(request: FastCgiRequest): void {
    this.#requests.delete(request.id);
    this.#closing ||= !request.keepConnection;
    this.flush();
    if (!this.#closing || this.#requests.size > 0) return;
    const socket = this.#socket;
    if (request.inputEnded && socket.writableLength === 0) {
      socket.destroy();
    } else {
      // Closing with input unread would reset the connection, and the server could lose the answer.
      socket.end(() => setTimeout(() => socket.destroy(), LINGER_MS).unref());
    }
  }

  #receive(piece: Buffer): void {
    try {
      for (const record of this.#reader.read(piece)) this.#dispatch(record);
      this.flush();
    } catch (error) {
      if (!(error instanceof MalformedRecord)) throw error;
      this.log(`Closed a FastCGI connection: ${error.message}\n`);
      this.#socket.destroy();
    }
  }

  /** Records for a request that is not in flight are ignored (section 3.3). */
  #dispatch({ type, id, content }: FastCgiRecord): void {
    const request = this.#requests.get(id);
    if (id === 0) this.send(answerManagement(type, content));
    else if (type === BEGIN_REQUEST) this.#begin(id, content);
    else if (type === STDIN) request?.addInput(content);
    else if (type === ABORT_REQUEST) {
      request?.end(1);
      request?.abandon();
    } else if (type === PARAMS && request) {
      request.addParams(content);
      if (request.started) this.#responder.start(request);
    }
  }

  #begin(id: number, content: Buffer): void {
    if (content.length !== 8 || this.#requests.has(id)) throw new MalformedRecord("a request begins wrongly");
    this.#used = true;
    const { program, bodyLimit } = this.#responder;
    const keep = (content.readUInt8(2) & KEEP_CONNECTION) !== 0;
    const request = new FastCgiRequest(program, this, id, keep, bodyLimit);
    if (content.readUInt16BE(0) === RESPONDER && this.#requests.size < MAX_REQUESTS) {
      this.#requests.set(id, request);
    } else {
      this.send(endRequest(id, 0, content.readUInt16BE(0) === RESPONDER ? OVERLOADED : UNKNOWN_ROLE));
      this.finish(request);
    }
  }
}

/** Section 4: the server may ask what we can do. */
function answerManagement(type: number, content: Buffer): Buffer[] {
  if (type !== GET_VALUES) return encodeRecords(UNKNOWN_TYPE, 0, Buffer.from([type, 0, 0, 0, 0, 0, 0, 0]));
  const asked = new Map(decodePairs(content));
  const answers = Object.entries({
    FCGI_MAX_CONNS: MAX_REQUESTS,
    FCGI_MAX_REQS: MAX_REQUESTS,
    FCGI_MPXS_CONNS: 1,
  })
    .filter(([name]) => asked.has(name))
    .map(([name, value]) => String.fromCharCode(name.length, String(value).length) + name + String(value));
  return encodeRecords(GET_VALUES_RESULT, 0, Buffer.from(answers.join("")));
}
