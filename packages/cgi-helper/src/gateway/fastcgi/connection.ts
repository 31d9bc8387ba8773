import { writeStandardError } from "../descriptors.ts";
import type { Program } from "../../exchange/host.ts";
import { Outbox } from "./outbox.ts";
import {
  ABORT_REQUEST,
  BEGIN_REQUEST,
  decodePairs,
  END_REQUEST,
  endRequestBody,
  GET_VALUES,
  GET_VALUES_RESULT,
  MalformedRecord,
  PARAMS,
  RecordReader,
  STDIN,
  UNKNOWN_TYPE,
  type FastCgiRecord,
} from "./records.ts";
import { FastCgiRequest, type Link } from "./request.ts";
import { LINGER_MS, type BareSocket } from "./socket.ts";

const RESPONDER = 1;
const KEEP_CONNECTION = 1;
const OVERLOADED = 2;
const UNKNOWN_ROLE = 3;
const MAX_REQUESTS = 1000;

export interface Responder {
  program: Program;
  bodyLimit: number;
  start(request: FastCgiRequest): void;
  onClose(connection: Connection): void;
}

/** One connection from the web server, with any number of requests on it. */
export class Connection implements Link {
  readonly outbox: Outbox;
  readonly #socket: BareSocket;
  readonly #responder: Responder;
  readonly #reader = new RecordReader();
  readonly #requests = new Map<number, FastCgiRequest>();
  #closing = false;
  #used = false;
  /** Whether the server may still be sending. */
  #inputIsDue = true;

  constructor(socket: BareSocket, responder: Responder) {
    this.#socket = socket;
    this.#responder = responder;
    this.outbox = new Outbox(socket, () => this.#closeIfDone());
    socket.read(
      (piece) => this.#receive(piece),
      () => this.#endInput(),
    );
    socket.onClose = () => {
      for (const request of this.#requests.values()) request.cutInput();
      responder.onClose(this);
    };
  }

  get isOpen(): boolean {
    return this.#socket.isOpen;
  }

  /** Closes as soon as no request is in flight. A new connection gets a moment to bring its first. */
  drain(): void {
    this.#closing = true;
    this.#inputIsDue = false;
    if (this.#used) this.#closeIfDone();
    else setTimeout(() => this.#closeIfDone(), LINGER_MS).unref();
  }

  finish(request: FastCgiRequest): void {
    this.#requests.delete(request.id);
    this.#closing ||= !request.keepConnection;
    this.#inputIsDue = request.input === "arriving";
    request.cutInput();
    this.outbox.send();
  }

  #closeIfDone(): void {
    if (!this.#closing || this.#requests.size > 0 || !this.outbox.isEmpty) return;
    if (this.#inputIsDue) this.#socket.closeGently();
    else this.#socket.close();
  }

  /** A server that has no more to send may still be listening. Only a write can tell. */
  #endInput(): void {
    for (const request of this.#requests.values()) {
      if (request.started) request.cutInput();
      else this.#requests.delete(request.id);
    }
    this.#closing = true;
    this.#inputIsDue = false;
    this.outbox.send();
  }

  #receive(piece: Buffer): void {
    try {
      for (const record of this.#reader.read(piece)) this.#dispatch(record);
    } catch (error) {
      if (!(error instanceof MalformedRecord)) throw error;
      writeStandardError(`Closed a FastCGI connection: ${error.message}\n`);
      this.#socket.close();
    }
  }

  /** Records for a request that is not in flight are ignored (section 3.3). */
  #dispatch({ type, id, content }: FastCgiRecord): void {
    const request = this.#requests.get(id);
    if (id === 0) this.#answerManagement(type, content);
    else if (type === BEGIN_REQUEST) this.#begin(id, content);
    else if (type === STDIN) request?.addInput(content);
    else if (type === ABORT_REQUEST) request?.end(1);
    else if (type === PARAMS && request) {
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
      const refusal = content.readUInt16BE(0) === RESPONDER ? OVERLOADED : UNKNOWN_ROLE;
      this.outbox.add(END_REQUEST, id, endRequestBody(0, refusal));
      this.finish(request);
    }
  }

  /** Section 4: the server may ask what we can do. */
  #answerManagement(type: number, content: Buffer): void {
    if (type === GET_VALUES) this.outbox.add(GET_VALUES_RESULT, 0, valuesOf(decodePairs(content)));
    else this.outbox.add(UNKNOWN_TYPE, 0, Buffer.from([type, 0, 0, 0, 0, 0, 0, 0]));
    this.outbox.send();
  }
}

function valuesOf(asked: Record<string, string>): Buffer {
  const answers = Object.entries({
    FCGI_MAX_CONNS: MAX_REQUESTS,
    FCGI_MAX_REQS: MAX_REQUESTS,
    FCGI_MPXS_CONNS: 1,
  })
    .filter(([name]) => name in asked)
    .map(([name, value]) => String.fromCharCode(name.length, String(value).length) + name + String(value));
  return Buffer.from(answers.join(""));
}
