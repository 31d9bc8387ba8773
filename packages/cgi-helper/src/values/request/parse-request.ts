import { ErrorStop } from "../error-stop.ts";
import { parseHeaderValue } from "../../text/header-value.ts";
import type { Pair } from "./fields.ts";
import { formDecoder } from "./form-charset.ts";
import { DEFAULT_LIMITS, enforceLimit } from "./limits.ts";
import { readMultipart, type Upload } from "./multipart.ts";
import { CgiRequest, type RequestOptions } from "./request.ts";
import { splitUrlencoded } from "./urlencoded.ts";
import type { Variables } from "./variables.ts";

/** The one pure function through which every gateway builds its request. */
export function parseRequest(variables: Variables, body: Buffer, options: RequestOptions = {}): CgiRequest {
  const { aliases, semicolons, strictQuery, utf8Only } = options;
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const readUrlencoded = (bytes: Buffer, charset?: string): Pair[] => {
    const pairs = splitUrlencoded(bytes, limits, semicolons);
    const decode = formDecoder(pairs, charset, utf8Only);
    return pairs.map(([name, value]) => [decode(name), decode(value)]);
  };
  const rename = ([name, value]: Pair): Pair => [
    aliases && Object.hasOwn(aliases, name) ? (aliases[name] ?? name) : name,
    value,
  ];

  const queryString = variables.QUERY_STRING ?? "";
  if (strictQuery) refuseOddCharacters(queryString);
  const query = readUrlencoded(Buffer.from(queryString));

  let form: Pair[] | undefined;
  let uploads: Upload[] = [];
  if (body.length === 0) {
    form = [];
  } else {
    const type = parseHeaderValue(variables.CONTENT_TYPE ?? "");
    if (type.value === "" || type.value === "application/x-www-form-urlencoded") {
      form = readUrlencoded(body, type.parameters.get("charset"));
    } else if (type.value === "multipart/form-data") {
      ({ pairs: form, uploads } = readMultipart(body, type, limits, utf8Only));
    }
  }

  enforceLimit(limits, "fields", query.length + (form?.length ?? 0));
  return new CgiRequest(variables, body, { query: query.map(rename), form: form?.map(rename), uploads });
}

function refuseOddCharacters(query: string): void {
  const odd = /[^\w&*%=.+-]/u.exec(query)?.[0];
  if (odd)
    throw new ErrorStop(403, `The query may hold only letters, digits and _&*%=.+- but it has “${odd}”.`);
}
