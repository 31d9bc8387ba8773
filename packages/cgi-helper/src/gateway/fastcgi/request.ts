import type { Variables } from "../../values/request/variables.ts";
import type { Host, Program } from "../../exchange/host.ts";
import { decodePairs, encodeRecords, END_REQUEST, MalformedRecord, STDERR, STDOUT } from "./records.ts";

/** Far above the headers that any server lets through. */
const MAX_PARAMS_BYTES = 1_048_576;
const EMPTY = Buffer.alloc(0);

export interface Link {
  /** Queues bytes for the server, so that a whole response can go out in one write. */
  send(pieces: Buffer[]): void;
  flush(): void;
  finish(request: FastCgiRequest): void;
  /** For what is logged once the request is over. */
  log(text: string): void;
}

/** One request on a FastCGI connection: it collects the input records, and is the app's host. */
export class FastCgiRequest implements Host {
  readonly program: Program;
  readonly id: number;
  readonly keepConnection: boolean;
  variables: Variables = {};
  started = false;
  inputEnded = false;

  readonly #link: Link;
  readonly #params: Buffer[] = [];
  readonly #input: Buffer[] = [];
  #paramsBytes = 0;
  #inputRoom: number;
  #wake: (() => void) | undefined;
  #logged = false;
  #over = false;

  constructor(program: Program, link: Link, id: number, keepConnection: boolean, bodyLimit: number) {
    this.program = program;
    this.#link = link;
    this.id = id;
    this.keepConnection = keepConnection;
    this.#inputRoom = bodyLimit;
  }

  /** Sets `started` at the empty record that ends the variables. */
  addParams(content: Buffer): void {
    if (this.started) throw new MalformedRecord("variables follow the end of the variables");
    if ((this.#paramsBytes += content.length) > MAX_PARAMS_BYTES)
      throw new MalformedRecord("too many variables");
    this.#params.push(content);
    if (content.length > 0) return;
    const variables: Record<string, string> = {};
    for (const [name, value] of decodePairs(Buffer.concat(this.#params))) variables[name] = value;
    this.variables = variables;
    this.started = true;
  }

  addInput(content: Buffer): void {
    if (content.length === 0) this.inputEnded = true;
    // Past the limit the request is refused anyway, so the rest need not be kept.
    else if (this.#inputRoom >= 0) this.#input.push(content);
    this.#inputRoom -= content.length;
    this.#wake?.();
  }

  /** The server no longer wants an answer. The app runs on, but its output goes nowhere. */
  abandon(): void {
    this.#over = true;
    this.addInput(EMPTY);
  }

  async read(): Promise<Buffer | undefined> {
    if (this.#input.length === 0 && !this.inputEnded) await new Promise<void>((wake) => (this.#wake = wake));
    return this.#input.length > 0 ? Buffer.concat(this.#input.splice(0)) : undefined;
  }

  write(head: string, body: Buffer): void {
    for (const bytes of [Buffer.from(head), body]) {
      if (bytes.length > 0 && !this.#over) this.#link.send(encodeRecords(STDOUT, this.id, bytes));
    }
  }

  flush(): void {
    this.#link.flush();
  }

  log(text: string): void {
    if (this.#over) this.#link.log(text);
    else this.#link.send(encodeRecords(STDERR, this.id, Buffer.from(text)));
    this.flush();
    this.#logged = true;
  }

  end(exitCode: number): void {
    if (this.#over) return;
    this.#over = true;
    if (this.#logged) this.#link.send(encodeRecords(STDERR, this.id, EMPTY));
    this.#link.send([...encodeRecords(STDOUT, this.id, EMPTY), ...endRequest(this.id, exitCode)]);
    this.#link.finish(this);
  }
}

export function endRequest(id: number, exitCode: number, protocolStatus = 0): Buffer[] {
  return encodeRecords(END_REQUEST, id, Buffer.from([0, 0, 0, exitCode, protocolStatus, 0, 0, 0]));
}
