import { ErrorStop } from "../values/error-stop.ts";
import type { CgiRequest } from "../values/request/request.ts";
import { originOf } from "../values/request/variables.ts";

/**
 * Any page can hold a form that posts to us, and the browser may add our cookie. But it also says where the form
 * was. A request that says nothing is no browser's, and so carries no cookie but its sender's own.
 */
export function refuseCrossSite(request: CgiRequest, trustedOrigins: readonly string[]): void {
  if (["GET", "HEAD", "OPTIONS"].includes(request.method)) return;
  const [site, origin] = [request.header("Sec-Fetch-Site"), request.header("Origin")];
  if (origin && trustedOrigins.includes(origin)) return;
  // Browsers send Sec-Fetch-Site only over https and to localhost. "none" is the visitor's own doing.
  const isOurs = site ? site === "same-origin" || site === "none" : !origin || isOwnOrigin(origin, request);
  if (!isOurs) throw new ErrorStop(403, "This form was sent from another site, so nothing was changed.");
}

function isOwnOrigin(origin: string, { variables }: CgiRequest): boolean {
  const own = originOf(variables).toLowerCase();
  // Debian's nginx passes the host on without its port.
  return origin === own || origin === `${own}:${variables.SERVER_PORT ?? ""}`;
}
