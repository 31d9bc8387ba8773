import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { App } from "../app.ts";
import { decodeUnlabelled } from "../text/charsets.ts";
import { percentDecode } from "../text/percent.ts";
import { callApp, TEST_SCRIPT, type TestResponse } from "./call-app.ts";
import { CookieJar } from "./cookie-jar.ts";
import type { TestFields } from "./test-body.ts";

/** One visitor in a test. It keeps its cookies, and follows each redirect that stays within the program. */
export interface TestBrowser {
  /** Opens the program, or an address in it such as `"?id=3"` or the `url` of an earlier page. */
  get(address?: string): Promise<TestPage>;
  /** Posts a form to the program, or to an address in it. A value that is a `File` is uploaded. */
  post(form: TestFields, address?: string): Promise<TestPage>;
  /** A second visitor, who meets the same data and has no cookies yet. */
  another(): TestBrowser;
}

/** The last response, after any redirects. Its `log` is that of all the requests on the way. */
export interface TestPage extends TestResponse {
  /** Where the browser ended up, such as `http://localhost/cgi-bin/test.cgi?id=3`. */
  url: string;
}

const HOME = `http://localhost${TEST_SCRIPT}`;
const MAX_REDIRECTS = 20;

/**
 * Goes through several requests as one visitor, with no server. The visit starts with no data, and its data is
 * deleted when `visit` ends.
 *
 * @example
 * await browse(app, async (ada) => {
 *   await ada.post({ user: "Ada", password: "open sesame" });
 *   const { body } = await ada.post({ title: "Notes", file: new File(["Hello"], "notes.txt") });
 *   expect(body).toContain("Notes");
 * });
 */
export async function browse(app: App, visit: (browser: TestBrowser) => Promise<unknown>): Promise<void> {
  const dataFolder = mkdtempSync(join(tmpdir(), "cgi-data-"));
  try {
    await visit(newBrowser(app, dataFolder));
  } finally {
    rmSync(dataFolder, { recursive: true, force: true });
  }
}

function newBrowser(app: App, dataFolder: string): TestBrowser {
  const jar = new CookieJar();

  async function send(url: URL, form: TestFields | undefined): Promise<TestResponse> {
    const variables = {
      HTTP_COOKIE: jar.headerFor(url.pathname) || undefined,
      PATH_INFO: percentDecode(url.pathname.slice(TEST_SCRIPT.length), decodeUnlabelled) || undefined,
    };
    const response = await callApp(app, { query: url.search.slice(1), form, variables, dataFolder });
    for (const line of response.headers.getAll("Set-Cookie")) jar.keep(line, url.pathname);
    return response;
  }

  async function go(address: string, firstForm?: TestFields): Promise<TestPage> {
    let url = new URL(address, HOME);
    let form = firstForm;
    let log = "";
    if (!isInProgram(url))
      throw new Error(`${address} is not in the program, whose address is ${TEST_SCRIPT}`);
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const response = await send(url, form);
      log += response.log;
      const location =
        [301, 302, 303, 307, 308].includes(response.status) && response.headers.get("Location");
      const next = location ? new URL(location, url) : undefined;
      if (!next || !isInProgram(next)) return { ...response, log, url: url.href };
      if (response.status < 307) form = undefined;
      url = next;
    }
    throw new Error(`The program redirects in a circle, by way of ${url.href}`);
  }

  return {
    get: (address = "") => go(address),
    post: (form, address = "") => go(address, form),
    another: () => newBrowser(app, dataFolder),
  };
}

function isInProgram({ origin, pathname }: URL): boolean {
  return `${origin}${pathname}/`.startsWith(`${HOME}/`);
}
