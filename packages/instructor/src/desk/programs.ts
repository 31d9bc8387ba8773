import { isDeepStrictEqual } from "node:util";
import type { App } from "@cgi-lab/cli/internal/base/lab.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import { isUrl, loadAssignment, mark, openCopy } from "@cgi-lab/cli/internal/check/assignment.ts";
import type { Marking } from "@cgi-lab/cli/internal/check/marking.ts";
import type { Sandbox } from "@cgi-lab/cli/internal/run/sandbox.ts";
import { codeIn } from "../grade/code.ts";
import { givenFor } from "../grade/given.ts";
import type { LastRun } from "../grade/last-run.ts";
import { openDownload } from "../intake/download.ts";
import { layOut, type Work } from "../intake/lay-out.ts";
import type { Given } from "../intake/own-work.ts";
import type { Graded } from "../marks/graded.ts";
import { chooseSandbox } from "../sandbox/choose.ts";
import { serveProgram } from "./program-server.ts";
import { takingTurns } from "@cgi-lab/cli/internal/base/turns.ts";

interface Settings {
  out: string;
  isolates: boolean;
  seconds: number;
}

/** Runs students' work on the teacher's request. One student's site is open at a time. */
export class Programs {
  readonly #app: App;
  readonly #settings: Settings;
  readonly #inTurn = takingTurns();
  #sandbox: Sandbox | undefined;
  #open: { graded: Graded; pages: string[]; close(): Promise<void> } | undefined;

  constructor(app: App, settings: Settings) {
    this.#app = app;
    this.#settings = settings;
  }

  /** Returns the addresses of the student's pages, the program's first. */
  open(graded: Graded, run: LastRun): Promise<string[]> {
    return this.#inTurn(async () => {
      const old = this.#open;
      if (old?.graded.student === graded.student && old.graded.code === graded.code) return old.pages;
      this.#open = undefined;
      await old?.close();

      const sandbox = await this.#sandboxFor(run);
      const work = await workOf(graded, await givenFor(this.#app));
      const room = sandbox.roomFor(work.folder);
      const clearUp = (): Promise<void> => room.close().finally(() => work.remove());
      try {
        const server = await serveProgram(
          await openCopy(await loadAssignment(this.#app), work.folder, room, this.#settings.seconds),
        );
        this.#open = { graded, pages: server.pages, close: () => server.close().finally(clearUp) };
        return server.pages;
      } catch (error) {
        await clearUp();
        throw error;
      }
    });
  }

  /** Runs the checks again with the class's seed, to show their requests. No mark changes. */
  replay(graded: Graded, run: LastRun): Promise<Marking> {
    return this.#inTurn(async () => {
      const assignment = await loadAssignment(this.#app, run.core, { hidden: true });
      const options = { seed: run.seed, sandbox: await this.#sandboxFor(run), keepsTranscripts: true };
      const work = await workOf(graded, await givenFor(this.#app));
      return mark(assignment, work.folder, this.#settings.seconds, options).finally(() => work.remove());
    });
  }

  /** A program that is not isolated could change the marks, so that takes the teacher's word. */
  async #sandboxFor({ students, gradebook }: LastRun): Promise<Sandbox> {
    if (this.#sandbox) return this.#sandbox;
    const { out, isolates } = this.#settings;
    const inputs = new Set(students.flatMap(({ from }) => from?.input ?? []));
    const { sandbox, reason } = await chooseSandbox(
      isolates ? undefined : false,
      [out, ...inputs, gradebook ?? []].flat(),
    );
    if (reason === undefined) return (this.#sandbox = sandbox);
    throw new UserError(
      `It cannot be isolated here: ${reason}. To run it with your own rights, start review with --no-sandbox.`,
    );
  }
}

/** From the download, if that still holds what was marked, or else from the texts in the record. */
async function workOf(graded: Graded, given: Given): Promise<Work> {
  const { code, source = "", problem } = graded;
  if (isUrl(source)) throw new UserError(`This script is deployed. Try it at ${source}`);
  const work = await fromDownload(graded, given).catch(() => undefined);
  if (work && isDeepStrictEqual(codeIn(work.folder), code)) return work;
  work?.remove();

  const files = Object.entries(code).map(([path, text]) => {
    return { path, size: text.length, executable: true, read: () => Promise.resolve(Buffer.from(text)) };
  });
  if (files.length === 0)
    throw new UserError(problem ?? "The download has moved or changed. Grade it again.");
  return layOut({ student: graded.student, aliases: [], files, notes: [] }, given);
}

async function fromDownload({ from }: Graded, given: Given): Promise<Work | undefined> {
  if (!from) return undefined;
  const download = await openDownload(from.input, () => false);
  try {
    const handIn = download.handIns.find(({ student }) => student === from.student);
    return handIn && (await layOut(handIn, given));
  } finally {
    download.close();
  }
}
