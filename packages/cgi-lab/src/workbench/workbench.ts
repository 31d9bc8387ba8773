import { readFileSync } from "node:fs";
import type { ServerResponse } from "node:http";
import { extname, join } from "node:path";
import { unescape } from "node:querystring";
import type { Html } from "cgi-helper";
import type { Inspector } from "../publish/inspector/inspector.ts";
import type { Build, PlugIn } from "../publish/serve/plug-in.ts";
import { inLessonOrder } from "../publish/site/build.ts";
import { PICTURE_TYPES } from "../publish/site/lesson-page.ts";
import { queryOf, type ScriptRequest } from "../run/host/variables.ts";
import { Bench } from "./bench.ts";
import { Builder } from "./builder.ts";
import { indexWithProgress } from "./index-page.ts";
import { checkedParts, readingPage, savedParts, workbenchPage } from "./pages.ts";
import { shelfFile } from "./shelf.ts";
import { recordingsOf } from "./trips.ts";

const POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'";
const OWN_FILES = new Map([
  ["workbench.js", "text/javascript"],
  ["workbench.css", "text/css"],
]);

/** Builds the apps, and serves a page for each at `/_lab/apps/NAME/` and the manual at `/_lab/docs/`. */
export class Workbench implements PlugIn {
  readonly #builder = new Builder();
  readonly #benches = new Map<string, Bench>();

  /** `seconds` is how long a check waits for a program. */
  async open(seconds: number): Promise<this> {
    await this.#builder.start((app) => {
      const bench = this.#benches.get(app.name) ?? new Bench(app, seconds);
      this.#benches.set(app.name, bench);
      bench.renew(app);
    });
    return this;
  }

  findBuild(script: string, dataFolder: string): Promise<Build | undefined> {
    return this.#builder.findBuild(script, dataFolder);
  }

  scripts(): Promise<string[]> {
    return this.#builder.scripts();
  }

  index(written: Buffer): Buffer {
    return indexWithProgress(written, [...this.#builder.apps.values()]);
  }

  handle({ target }: ScriptRequest, response: ServerResponse, inspector: Inspector): boolean {
    const path = unescape(target.replace(/^\/_lab\/?|\?.*/gs, ""));
    const [, name = "", part] = /^apps\/([^/]+)\/(|README\.md|events|trip)$/.exec(path) ?? [];
    const bench = this.#builder.apps.has(name) ? this.#benches.get(name) : undefined;
    if (!bench) return sendReading(path, response);

    if (part === "events") {
      sendNews(bench, response);
    } else if (part === "trip") {
      const result = bench.results.find(
        ({ sentence }) => sentence === new URLSearchParams(queryOf(target)).get("check"),
      );
      const id = (result ? recordingsOf(result) : []).map((recording) => inspector.record(recording)).at(-1);
      response.writeHead(303, { Location: id ? `/_lab/${id}` : "./", "Cache-Control": "no-store" }).end();
    } else {
      const lessons = inLessonOrder([...this.#builder.apps.values()]).map((app) => app.name);
      send(response, "text/html", workbenchPage(bench, lessons).toString());
    }
    return true;
  }
}

function sendReading(path: string, response: ServerResponse): boolean {
  const type = OWN_FILES.get(path) ?? PICTURE_TYPES.get(extname(path).toLowerCase());
  const file = OWN_FILES.has(path) ? join(import.meta.dirname, "browser", path) : shelfFile(path);
  const content = type ? file && readFileSync(file) : readingPage(path)?.toString();
  if (content) send(response, type ?? "text/html", content);
  return Boolean(content);
}

/** Sends the parts of the page that have changed, for as long as it listens. */
function sendNews(bench: Bench, response: ServerResponse): void {
  response.writeHead(200, { "Content-Type": "text/event-stream", "Cache-Control": "no-store" });
  const sent = new Map<string, string>();
  let revision: number | undefined;
  const stop = bench.watch(() => {
    const { app, checked, isRunning } = bench;
    const current: Record<string, Html> = {
      ...(app.revision !== revision && savedParts(app)),
      ...checkedParts(bench),
    };
    const changed = Object.entries(current)
      .map(([name, markup]) => [name, markup.toString()] as const)
      .filter(([name, markup]) => sent.get(name) !== markup);
    for (const [name, markup] of changed) sent.set(name, markup);
    revision = app.revision;
    const news = { revision, isRunning, checked: [...checked], parts: Object.fromEntries(changed) };
    // A page that has stopped reading must not make the server's memory grow.
    if (response.writableLength > 4_000_000) response.destroy();
    else response.write(`data: ${JSON.stringify(news)}\n\n`);
  });
  response.on("close", stop);
}

function send(response: ServerResponse, type: string, body: string | Buffer): void {
  const headers = {
    "Content-Type": type.startsWith("text/") ? `${type}; charset=utf-8` : type,
    "Cache-Control": "no-store",
    "Content-Security-Policy": POLICY,
  };
  response.writeHead(200, headers).end(body);
}
