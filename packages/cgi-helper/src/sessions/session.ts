import { randomBytes } from "node:crypto";
import { currentExchange } from "../exchange/scope.ts";
import { dataPath } from "../storage/data-folder.ts";
import type { JsonFile } from "../storage/json-file.ts";
import { refuseMisfit } from "../storage/json.ts";
import { ErrorStop } from "../values/error-stop.ts";
import { deleteCookie, getCookies, setCookie, type CookieOptions } from "../values/response/cookies.ts";
import { refuseCrossSite } from "./cross-site.ts";
import { SessionFiles, type Stored } from "./session-files.ts";

const DAY = 86_400;

/** One visitor's data. It is read and updated like a `jsonFile`, and the first change sends the cookie. */
export interface Session<Data> extends JsonFile<Data> {
  /** Adds these values under a new id, so that an id which someone knew before is worthless. */
  login(values: Partial<Data>): Promise<void>;
  /** Ends the session on the server and in the browser. */
  logout(): Promise<void>;
  /** Leaves a message for the page after a redirect. */
  flash(message: string): Promise<void>;
  /** The message that was left, once. */
  takeFlash(): Promise<string | undefined>;
}

/** The last argument of `startSession`. */
interface SessionOptions {
  /** A session ends when it has not been used for this long. A day by default. */
  idleSeconds?: number;
  /** A session ends this long after it began or logged in, even if in use. 30 days, or `idleSeconds` if longer. */
  maxSeconds?: number;
  /** Says that visitors come by https though the program sees http, as behind a proxy. The cookie is then `Secure`. */
  secure?: boolean;
  /**
   * The browser sends the cookie to this path and below: the script's own folder by default. Set it if the server
   * rewrites addresses.
   */
  path?: string;
  /** Other sites whose forms may post here, such as `"https://example.org"`. */
  trustedOrigins?: readonly string[];
}

/**
 * Finds this visitor's session, and answers 403 to a POST from another site. So call it first in the handler.
 * `name` names the cookie and a folder in the data folder. A new visitor's data is `initial`.
 *
 * @example
 * const session = startSession("shop-session", { cart: 0 });
 * await session.update((data) => ({ ...data, cart: data.cart + 1 }));
 */
export function startSession<Data extends object>(
  name: string,
  initial: Data,
  options: SessionOptions = {},
): Session<Data> {
  const { idleSeconds = DAY, maxSeconds = Math.max(30 * DAY, idleSeconds) } = options;
  const { path, secure = false, trustedOrigins = [] } = options;
  const { request, headers } = currentExchange();
  if (!request)
    throw new Error("Call startSession inside the handler, since each request has its own visitor");
  refuseSlips(name, initial, { idleSeconds, maxSeconds });
  refuseCrossSite(request, trustedOrigins, secure);
  // Neither a proxy nor the Back button after a logout should show one visitor's page again.
  if (!headers.has("Cache-Control")) headers.set("Cache-Control", "no-store");

  const cookie: CookieOptions = {
    path: path ?? (request.scriptPath.replace(/[^/;]*(;.*)?$/, "") || "/"),
    httpOnly: true,
    sameSite: "lax",
    secure: secure || request.scriptUrl.startsWith("https:"),
  };
  const files = new SessionFiles(dataPath(name), idleSeconds, maxSeconds);
  let id = files.resume(getCookies(headers).get(name) ?? getCookies(request).get(name));
  let isNew = false;

  const stored = (): Stored => (id === undefined ? {} : files.read(id));
  const dataIn = ({ data }: Stored): Data => ({ ...structuredClone(initial), ...data });

  function giveNewId(): string {
    id = randomBytes(32).toString("base64url");
    isNew = true;
    setCookie(headers, name, id, cookie);
    return id;
  }

  async function store(change: (old: Stored) => Stored | Promise<Stored>): Promise<boolean> {
    if (id !== undefined && !isNew) return files.change(id, change);
    await files.changeNew(id ?? giveNewId(), change);
    return true;
  }

  return {
    read: () => dataIn(stored()),

    async update(change) {
      let data = initial;
      const isStored = await store(async (old) => {
        data = await change(dataIn(old));
        refuseMisfit(data, initial, name);
        return { ...old, data };
      });
      if (!isStored)
        throw new ErrorStop(409, "Your session has just ended, so nothing was stored. Please try again.");
      return data;
    },

    async login(values) {
      if (typeof values !== "object")
        throw new Error("Give login the values to store: session.login({ user })");
      const [oldId, newId] = [id, giveNewId()];
      const carryOver = async (old: Stored): Promise<undefined> => {
        await files.changeNew(newId, () => ({ ...old, data: { ...old.data, ...values } }));
      };
      // In the old session's last turn, so that no change falls between the two, and a crash leaves one of them.
      if (oldId === undefined || !(await files.change(oldId, carryOver))) await carryOver({});
    },

    async logout() {
      const oldId = id;
      id = undefined;
      deleteCookie(headers, name, cookie);
      if (oldId !== undefined) await files.change(oldId, () => undefined);
    },

    async flash(message) {
      await store((old) => ({ ...old, flash: message }));
    },

    async takeFlash() {
      let { flash } = stored();
      if (flash === undefined || request.method === "HEAD") return flash;
      await store((old) => {
        flash = old.flash;
        return { ...old, flash: undefined };
      });
      return flash;
    },
  };
}

/** A build does not check types. */
function refuseSlips(name: unknown, initial: unknown, times: Record<string, number>): void {
  if (
    typeof name !== "string" ||
    !/^[\w.-]+$/.test(name) ||
    typeof initial !== "object" ||
    Array.isArray(initial)
  )
    throw new Error(
      'startSession takes a name without spaces, and an object: startSession("shop", { cart: [] })',
    );
  for (const [option, seconds] of Object.entries(times))
    if (!(seconds > 0)) throw new Error(`${option} must be a number above 0, not ${seconds}`);
}
