import { CookieJar, type Cookie } from "tough-cookie";
import type { RunFault } from "../../run/host/outcome.ts";
import { MAX_LOCAL_REDIRECTS } from "../../run/host/script-head.ts";
import { BROWSER_HEADERS, headerOf, type Header } from "../../run/host/variables.ts";
import type { Received, CheckRequest } from "../site.ts";
import type { OwnNames } from "./field-names.ts";
import { Page, type Arrival } from "./page.ts";
import { faultFailure, type Conversation } from "./conversation.ts";

export interface Navigation {
  url: URL;
  method?: string;
  body?: string | Buffer;
  headers?: Record<string, string>;
  variables?: Record<string, string>;
  /** Status 500 is an answer like any other. */
  mayFail?: boolean;
  /** Whatever goes wrong gives a page with status 500, as under a server. */
  despiteFaults?: boolean;
}

/** As in the Fetch standard. The server has a limit of its own, for local redirects in a row. */
const MAX_REDIRECTS = 20;

/** Goes to an address, follows redirects, and keeps cookies by RFC 6265. */
export class Browser {
  /** The page that it shows. */
  page: Page | undefined;
  /** Where it was sent for that page, before any redirect. */
  askedFor: URL | undefined;
  /** Every Set-Cookie that it has been sent. */
  readonly cookieLines: string[] = [];
  readonly #conversation: Conversation;
  readonly #ownNames: () => OwnNames;
  #cookies: CookieJar | undefined;

  constructor(conversation: Conversation, ownNames: () => OwnNames) {
    this.#conversation = conversation;
    this.#ownNames = ownNames;
  }

  forgetCookies(): void {
    this.#cookies = undefined;
  }

  cookiesFor(url: URL): Cookie[] {
    return this.#cookies?.getCookiesSync(url.href) ?? [];
  }

  keepCookie(line: string, url: URL): void {
    this.#cookies ??= new CookieJar(undefined, { looseMode: true });
    this.#cookies.setCookieSync(line, url.href, { ignoreError: true });
  }

  takeCookiesOf(other: Browser): void {
    this.#cookies = other.#cookies?.cloneSync();
  }

  async go(navigation: Navigation): Promise<Page> {
    const conversation = this.#conversation;
    const described = conversation.describe(this.#requestFor(navigation));
    const { answer, exchange, ...arrival } = await this.#follow(navigation);
    const asked = { ...described, exchange };
    const fault = "cause" in answer ? answer : navigation.mayFail ? undefined : answer.crash;
    if (fault && !navigation.despiteFaults) {
      if ("cause" in answer || answer.status === 500) throw faultFailure(asked, fault);
      conversation.crash ??= faultFailure(asked, fault);
    }
    const onJudged = (): void => void (conversation.hasJudged = true);
    const shown = "cause" in answer ? errorPage(answer) : answer;
    this.askedFor = navigation.url;
    return (this.page = new Page(asked, shown, { ...arrival, ownNames: this.#ownNames(), onJudged }));
  }

  async #follow(first: Navigation): Promise<Arrival & { answer: Received | RunFault; exchange: number }> {
    const { site } = this.#conversation;
    let navigation = first;
    let wasRedirected = false;
    let localHops = 0;
    for (let hops = 0; ; hops++) {
      const { url } = navigation;
      const { answer, exchange } = await this.#conversation.exchange(this.#requestFor(navigation));
      const end = { address: url, wasRedirected, exchange };
      if ("cause" in answer) return { ...end, answer };
      this.#keepCookies(answer, url);
      // A page that always reloads itself is still there to be read.
      const location = redirectIn(answer) ?? (hops === 0 ? instantRefreshIn(answer) : undefined);
      if (location === undefined) return { ...end, answer };

      const wanted = URL.canParse(location, url.href) ? new URL(location, url) : undefined;
      const next =
        wanted && (site.locate(wanted) ?? (site.account && withQuery(site.address, wanted.search)));
      localHops = answer.localRedirect ? localHops + 1 : 0;
      if (!next || hops === MAX_REDIRECTS || localHops > MAX_LOCAL_REDIRECTS) {
        const problem = next
          ? `It keeps redirecting, to ${location}.`
          : `It redirects to ${location}, off its site.`;
        return {
          ...end,
          answer: {
            cause: "bad header",
            problem,
            hint: "Redirect only after a POST, to a page of your own.",
          },
        };
      }
      wasRedirected ||= !answer.localRedirect;
      const headers = Object.entries(first.headers ?? {}).filter(([name]) => !/^content-/i.test(name));
      navigation =
        answer.status >= 307
          ? { ...navigation, url: next }
          : { url: next, headers: Object.fromEntries(headers), variables: first.variables };
    }
  }

  #requestFor({ url, method = "GET", body = "", headers = {}, variables }: Navigation): CheckRequest {
    const cookies = this.#cookies?.getCookieStringSync(url.href);
    const all: Header[] = [
      ...BROWSER_HEADERS,
      ["Host", url.host],
      ...(cookies ? [["Cookie", cookies] as const] : []),
      ...Object.entries(headers),
    ];
    const latest = new Map(all.map((header) => [header[0].toLowerCase(), header]));
    return {
      method,
      target: url.pathname + url.search,
      headers: [...latest.values()],
      body: Buffer.from(body),
      variables,
    };
  }

  #keepCookies({ headers }: Received, url: URL): void {
    for (const [name, value] of headers) {
      if (name.toLowerCase() !== "set-cookie") continue;
      this.cookieLines.push(value);
      this.keepCookie(value, url);
    }
  }
}

export function withQuery(address: URL, query: string): URL {
  const url = new URL(address);
  if (query) url.search = query;
  return url;
}

function redirectIn({ status, headers }: Received): string | undefined {
  return [301, 302, 303, 307, 308].includes(status) ? headerOf(headers, "Location") : undefined;
}

function instantRefreshIn({ headers }: Received): string | undefined {
  const refresh = headerOf(headers, "Refresh") ?? "";
  return /^0\b/.test(refresh) ? refreshTarget(refresh) : undefined;
}

/** The address in `5; url=book.cgi`. Without one it is the page's own, `""`. */
export function refreshTarget(refresh: string): string {
  return /url\s*=\s*["']?([^"']*)/i.exec(refresh)?.[1] ?? "";
}

function errorPage(crash: RunFault): Received {
  return {
    status: 500,
    reason: undefined,
    headers: [],
    localRedirect: undefined,
    length: 0,
    body: Buffer.alloc(0),
    crash,
  };
}
