import type { Host, Program } from "../../exchange/host.ts";
import { ErrorStop } from "../../values/error-stop.ts";
import { methodOf, type Variables } from "../../values/request/variables.ts";
import { writeStandardError } from "../descriptors.ts";
import { stopHandler } from "../stop-handler.ts";
import type { Outbox } from "./outbox.ts";
import { decodePairs, END_REQUEST, endRequestBody, MalformedRecord, STDERR, STDOUT } from "./records.ts";

/** Far above the headers that any server lets through. */
const MAX_PARAMS_BYTES = 1_048_576;

/** What a request needs of its connection. */
export interface Link {
  readonly outbox: Outbox;
  readonly isOpen: boolean;
  finish(request: FastCgiRequest): void;
}

/** One request on a FastCGI connection: it collects the input records, and is the app's host. */
export class FastCgiRequest implements Host {
  readonly program: Program;
  readonly id: number;
  readonly keepConnection: boolean;
  variables: Variables = {};
  started = false;
  input: "arriving" | "whole" | "cut off" = "arriving";

  readonly #link: Link;
  readonly #params: Buffer[] = [];
  readonly #unread: Buffer[] = [];
  #paramsBytes = 0;
  #inputRoom: number;
  #wake: (() => void) | undefined;
  #logged = false;
  #ended = false;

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
    this.variables = decodePairs(Buffer.concat(this.#params));
    this.started = true;
  }

  addInput(content: Buffer): void {
    if (content.length === 0) this.input = "whole";
    // Past the limit the request is refused anyway, so the rest need not be kept.
    else if (this.#inputRoom >= 0) this.#unread.push(content);
    this.#inputRoom -= content.length;
    this.#wake?.();
  }

  /** No more input will come. */
  cutInput(): void {
    if (this.input === "arriving") this.input = "cut off";
    this.#wake?.();
  }

  async read(): Promise<Buffer | undefined> {
    if (this.#unread.length === 0 && this.input === "arriving")
      await new Promise<void>((wake) => (this.#wake = wake));
    if (this.#unread.length > 0) return Buffer.concat(this.#unread.splice(0));
    // A body of unknown length would pass for a whole one.
    if (this.input === "cut off") throw new ErrorStop(400, "The request broke off. Please send it again.");
    return undefined;
  }

  write(head: string, body: Buffer): void {
    if (this.#isOver) return;
    if (head) this.#link.outbox.add(STDOUT, this.id, Buffer.from(head));
    if (body.length > 0) this.#link.outbox.add(STDOUT, this.id, body);
  }

  /** When nobody is listening, a plain CGI program ends at its next flush. So does this handler. */
  flush(): void {
    // A HEAD has all its answer now. It sends nothing more, so it would never learn that the server has gone.
    if (methodOf(this.variables) === "HEAD") this.end(0);
    this.#link.outbox.flush();
    if (this.#isOver) stopHandler();
  }

  log(text: string): void {
    if (this.#isOver) {
      writeStandardError(text);
    } else if (text) {
      this.#link.outbox.add(STDERR, this.id, Buffer.from(text));
      this.#link.outbox.flush();
      this.#logged = true;
    }
  }

  end(exitCode: number): void {
    if (this.#isOver) return;
    this.#ended = true;
    const { outbox } = this.#link;
    if (this.#logged) outbox.add(STDERR, this.id);
    outbox.add(STDOUT, this.id);
    outbox.add(END_REQUEST, this.id, endRequestBody(exitCode));
    this.#link.finish(this);
  }

  /** The app may run on, but its output goes nowhere. */
  get #isOver(): boolean {
    return this.#ended || !this.#link.isOpen;
  }
}
