import { ErrorStop } from "../values/error-stop.ts";
import type { CgiRequest } from "../values/request/request.ts";
import { originOf } from "../values/request/variables.ts";

/**
 * Any page can hold a form that posts to us, and the browser may add our cookie. But it also says where the form
 * was. A request that says nothing is no browser's, and so carries no cookie but its sender's own.
 */
export function refuseCrossSite(
  request: CgiRequest,
  trustedOrigins: readonly string[],
  secure: boolean,
): void {
  if (["GET", "HEAD", "OPTIONS"].includes(request.method)) return;
  const [site, origin] = [request.header("Sec-Fetch-Site"), request.header("Origin")];
  if (origin && trustedOrigins.includes(origin)) return;
  // Browsers send Sec-Fetch-Site only over https and to localhost. "none" is the visitor's own doing.
  const isOurs = site
    ? site === "same-origin" || site === "none"
    : !origin || isOwnOrigin(origin, request, secure);
  if (isOurs) return;
  // Another site can hide its origin in the same way, so such a form cannot be let in.
  throw new ErrorStop(
    403,
    !site && origin === "null"
      ? "The browser did not say where this form came from, so nothing was changed. Over http, a page with Referrer-Policy: no-referrer has that effect. The site should use the policy same-origin, or https."
      : "This form was sent from another site, so nothing was changed.",
  );
}

function isOwnOrigin(origin: string, { variables }: CgiRequest, secure: boolean): boolean {
  const own = originOf(secure ? { ...variables, HTTPS: "on" } : variables).toLowerCase();
  // Debian's nginx passes the host on without its port.
  return origin === own || origin === `${own}:${variables.SERVER_PORT ?? ""}`;
}
