import { html } from "../values/html/html.ts";
import { page } from "./page.ts";
import { encodeUrl, percentEncode } from "../text/percent.ts";
import { ResponseHeaders } from "../values/response/headers.ts";
import { headersFrom, type HeaderProperties } from "../values/response/properties.ts";
import { bareReply, Reply, type Body } from "../values/response/reply.ts";
import { currentExchange } from "../exchange/scope.ts";

/**
 * A body with a status, a type or other headers.
 *
 * @example
 * return reply("name,mark\n", { type: "text/csv", attachment: "marks.csv" });
 */
export function reply(body: Body, properties: HeaderProperties | ResponseHeaders = {}): Reply {
  refuseBareStatus(properties);
  return new Reply(properties instanceof ResponseHeaders ? properties : headersFrom(properties), body);
}

/**
 * Answers with a value as JSON. For a status other than 200, set `headers.status` first.
 *
 * @example
 * return json({ sum: 76 });
 */
export function json(value: unknown, ...mistaken: never[]): Reply {
  if (mistaken.length > 0) throw new Error("json() takes only the value. For a status, set headers.status");
  return new Reply(
    new ResponseHeaders().set("Content-Type", "application/json"),
    `${JSON.stringify(value ?? null)}\n`,
  );
}

/**
 * Sends the browser elsewhere, with status 302 and a short page that links there. After a POST use 303, so that a
 * reload does not post again. `absolute` adds the scheme and host to the target.
 *
 * @example
 * return redirect(request.link({ page: 1 }), { status: 303 });
 */
export function redirect(
  target: string,
  options: { status?: 301 | 302 | 303 | 307 | 308; absolute?: boolean } = {},
): Reply {
  refuseBareStatus(options);
  const { status = 302, absolute } = options;
  const location = encodeUrl(absolute ? new URL(target, currentExchange().request?.scriptUrl).href : target);
  const headers = new ResponseHeaders().set("Status", status).set("Location", location);
  return new Reply(
    headers,
    page("Moved", html`<p>Please go on to <a href="${location}">${location}</a>.</p>`),
  );
}

/** Other libraries take a status in this place, and a build does not check types. */
function refuseBareStatus(options: unknown): void {
  if (typeof options === "number") throw new Error(`Write the status as { status: ${options} }`);
}

/**
 * Answers 204: the browser stays on its page.
 *
 * @example
 * return noContent();
 */
export function noContent(): Reply {
  return bareReply(204);
}

/**
 * Answers 205: the browser stays on its page, and is asked to clear the form.
 *
 * @example
 * return resetContent();
 */
export function resetContent(): Reply {
  return bareReply(205);
}

/**
 * Answers 401: the browser asks for a name and password, which then arrive in `request.credentials`.
 *
 * @example
 * if (!request.credentials) return demandLogin("The lab");
 */
export function demandLogin(realm: string): Reply {
  const challenge = `Basic realm="${realm.replace(/["\\]|[^ -~]+/g, percentEncode)}", charset="UTF-8"`;
  const headers = new ResponseHeaders().set("Status", 401).set("WWW-Authenticate", challenge);
  return new Reply(headers, page("Please log in", html`<p>${realm} needs a name and a password.</p>`));
}
