import { statSync } from "node:fs";
import type { App } from "@cgi-lab/cli/internal/base/lab.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import { givenFor } from "../grade/given.ts";
import { gradebookOf } from "../grade/gradebook-copy.ts";
import { readLastRun, recordOf, type LastRun } from "../grade/last-run.ts";
import { checksKnownTo, decisionsOn, markClass } from "../grade/marked-class.ts";
import { writeReports } from "../grade/reports.ts";
import { theOneCalled } from "../intake/called.ts";
import { decisionsPath } from "../marks/decisions-file.ts";
import { decisionOf, keyOf, type Typed } from "../marks/decisions.ts";
import type { MarkedClass } from "../marks/graded.ts";
import { withPointers } from "../marks/pointers.ts";
import { takingTurns } from "@cgi-lab/cli/internal/base/turns.ts";

export type Change = { add: Omit<Typed, "student"> } | { remove: string } | "accept";

interface State {
  run: LastRun;
  marked: MarkedClass;
}

/** The class as the files in `--out` have it. A regrade or a spreadsheet may change them while the desk is open. */
export class Marks {
  readonly #app: App;
  readonly #out: string;
  readonly #inTurn = takingTurns();
  #known: (State & { version: string }) | undefined;

  constructor(app: App, out: string) {
    this.#app = app;
    this.#out = out;
  }

  current(): Promise<State> {
    return this.#inTurn(() => this.#read());
  }

  /** Saves the change, and writes the reports again. Returns what the teacher should know. */
  change(student: string, change: Change): Promise<string[]> {
    return this.#inTurn(async () => {
      const { run, marked: before } = await this.#read();
      this.#apply(run, student, change);
      const marked = this.#mark(run);
      const { warnings } = await writeReports(
        marked,
        run,
        this.#out,
        change === "accept" ? [] : [student],
      ).catch((error: unknown) => {
        throw new UserError(`The reports could not be written: ${(error as Error).message}`);
      });
      // The list keeps its order while the teacher goes down it.
      const places = new Map(before.students.map((each, place) => [each.student, place]));
      marked.students.sort((a, b) => (places.get(a.student) ?? 0) - (places.get(b.student) ?? 0));
      this.#known = { run, marked, version: this.#version() };
      return warnings;
    });
  }

  #apply(run: LastRun, name: string, change: Change): void {
    const graded = theOneCalled(name, run.students);
    const decisions = decisionsOn(run, this.#out, this.#app.name);
    if (change === "accept") {
      graded.accepted = true;
      graded.outdated = undefined;
    } else if ("remove" in change) {
      decisions.remove((each) => each.student === graded.student && keyOf(each) === change.remove);
    } else {
      if (Object.values(change.add).every((text) => text === ""))
        throw new UserError("Give points or a comment.");
      const decision = decisionOf(
        { ...change.add, student: name },
        { students: run.students, checks: checksKnownTo(run) },
      );
      decisions.add(decision);
      graded.outdated = { ...graded.outdated, [keyOf(decision)]: undefined };
    }
  }

  async #read(): Promise<State> {
    const version = this.#version();
    if (this.#known?.version === version) return this.#known;
    const saved = readLastRun(this.#out, this.#app.name);
    if (!saved)
      throw new UserError(
        `${this.#out} has no run of ${this.#app.name}. Grade the class with --out, and give the same --out here.`,
      );
    const run = saved.alike
      ? saved
      : { ...saved, ...withPointers(saved.students, await givenFor(this.#app)) };
    this.#known = { run, marked: this.#mark(run), version };
    return this.#known;
  }

  #mark(run: LastRun): MarkedClass {
    const [out, { name }] = [this.#out, this.#app];
    return markClass(name, run, decisionsOn(run, out, name).byStudent(), gradebookOf(run, out, name));
  }

  #version(): string {
    const files = [recordOf, decisionsPath].map((pathOf) =>
      statSync(pathOf(this.#out, this.#app.name), { throwIfNoEntry: false }),
    );
    return files.map((stats) => [stats?.ino, stats?.mtimeMs, stats?.size]).join();
  }
}
