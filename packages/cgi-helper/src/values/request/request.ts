import { ErrorStop } from "../error-stop.ts";
import { decoderFor, decodeStrictUtf8, decodeUnlabelled } from "../../text/charsets.ts";
import { parseHeaderValue } from "../../text/header-value.ts";
import { prefers } from "./accept.ts";
import { Fields, type Pair } from "./fields.ts";
import type { Limits } from "./limits.ts";
import type { Upload } from "./multipart.ts";
import { encodeFields } from "./urlencoded.ts";
import {
  methodOf,
  originOf,
  pathBelowScript,
  scriptPathOf,
  siteRootOf,
  variableFor,
  type Variables,
} from "./variables.ts";

/** How a request is read. */
export interface RequestOptions {
  /** Changes some of the `Limits`, as in `{ bodyBytes: 50_000_000 }`. */
  limits?: Partial<Limits>;
  /** Other names for fields: `{ field1: "FirstNumber" }` reads `field1` as `FirstNumber`. */
  aliases?: Readonly<Record<string, string>>;
  /** Reads bytes that are not UTF-8 as U+FFFD, not in another charset. */
  utf8Only?: boolean;
  /** Splits fields at `;` as well as `&`, as CGI.pm does. */
  semicolons?: boolean;
  /** Answers 403 to a query with any character outside letters, digits and `_&*%=.+-`. */
  strictQuery?: boolean;
}

export interface RequestParts {
  query: Pair[];
  /** Undefined when the body is not a form. */
  form: Pair[] | undefined;
  uploads: Upload[];
}

/** What the browser sent, and what the server says about it. */
export class CgiRequest {
  /** The CGI variables. Unlike `process.env`, they work under FastCGI too. */
  readonly variables: Variables;
  /** Such as `GET` or `POST`. */
  readonly method: string;
  /** The fields of the URL alone. */
  readonly query: Fields;
  /** The files that were sent. */
  readonly uploads: readonly Upload[];
  /** The body as bytes. */
  readonly body: Buffer;
  readonly #form: { alone: Fields; withQuery: Fields } | undefined;

  constructor(variables: Variables, body: Buffer, { query, form, uploads }: RequestParts) {
    this.variables = variables;
    this.method = methodOf(variables);
    this.query = new Fields(query);
    this.uploads = uploads;
    this.body = body;
    this.#form = form && {
      alone: new Fields(form),
      withQuery: form.length === 0 ? this.query : new Fields([...query, ...form]),
    };
  }

  /** The fields of the URL, then those of the body. A body that is not a form gets 415. */
  get fields(): Fields {
    return this.#form?.withQuery ?? this.#refuseType();
  }

  /** The fields of the body alone. */
  get form(): Fields {
    return this.#form?.alone ?? this.#refuseType();
  }

  /** False on a first visit: a GET without fields. */
  get submitted(): boolean {
    return this.method === "POST" || !this.query.isEmpty;
  }

  /** What follows the script's name in the URL's path, decoded. */
  get pathInfo(): string {
    return this.variables.PATH_INFO ?? "";
  }

  /** The script's own path, such as `/~ada/cgi-bin/addup.cgi`. */
  get scriptPath(): string {
    return scriptPathOf(this.variables);
  }

  /** The path of the site's root, such as `/~ada/`. Unlike `../`, it stays right under PATH_INFO. */
  get siteRoot(): string {
    return siteRootOf(this.scriptPath);
  }

  /** `scriptPath` with scheme and host. */
  get scriptUrl(): string {
    return originOf(this.variables) + this.scriptPath.replace(/^\/?/, "/");
  }

  /** True when the program was started by hand, with its fields as arguments. */
  get fromTerminal(): boolean {
    return this.variables.SERVER_SOFTWARE === "terminal";
  }

  /** Whether `Accept` ranks JSON above HTML. Wildcards count. */
  get wantsJson(): boolean {
    return prefers(this.header("Accept") ?? "", "application/json", "text/html");
  }

  /** Basic credentials. Apache passes them on only with `CGIPassAuth On`. */
  get credentials(): { user: string; password: string } | undefined {
    const encoded = /^Basic +(\S+)/i.exec(this.header("Authorization") ?? "")?.[1] ?? "";
    const [user = "", ...rest] = decodeUnlabelled(Buffer.from(encoded, "base64")).split(":");
    return rest.length > 0 ? { user, password: rest.join(":") } : undefined;
  }

  /** A request header, such as `User-Agent`. */
  header(name: string): string | undefined {
    return this.variables[variableFor(name)];
  }

  /** The body as text, whatever its type. */
  text(): string {
    const charset = parseHeaderValue(this.header("Content-Type") ?? "").parameters.get("charset");
    const isUtf16 = charset?.toLowerCase().startsWith("utf-16") ?? false;
    const text = (isUtf16 ? undefined : decodeStrictUtf8(this.body)) ?? decoderFor(charset)(this.body);
    return text.replace(/^\ufeff/, "");
  }

  /** The body as JSON. A body that is not JSON gets 400. */
  json(): unknown {
    try {
      return JSON.parse(this.text());
    } catch (error) {
      throw new ErrorStop(400, `The body is not JSON: ${(error as Error).message}.`);
    }
  }

  /**
   * A link to this script with these fields. Those that are empty are left out. `path` becomes its PATH_INFO.
   *
   * @example
   * request.link({ page: 2 }); // "/cgi-bin/guestbook.cgi?page=2"
   * request.link({}, "/notes/3"); // "/cgi-bin/guestbook.cgi/notes/3"
   */
  link(fields: Readonly<Record<string, string | number | undefined>>, path = ""): string {
    const pairs = Object.entries(fields).map(([name, value]): Pair => [name, String(value ?? "")]);
    const query = encodeFields(pairs.filter(([, value]) => value !== ""));
    return pathBelowScript(this.variables, path) + (query && `?${query}`);
  }

  #refuseType(): never {
    const type = parseHeaderValue(this.header("Content-Type") ?? "").value;
    const known = "application/x-www-form-urlencoded or multipart/form-data";
    throw new ErrorStop(415, `This program reads forms sent as ${known}, not as ${type}.`);
  }
}
