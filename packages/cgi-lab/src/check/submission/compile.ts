import { lstatSync, readFileSync } from "node:fs";
import { delimiter, dirname, join, posix } from "node:path";
import { listFiles } from "../../base/files.ts";
import { findInterpreter, isBinaryProgram } from "../../run/host/interpreter.ts";
import { lackIn, languageByName } from "../../run/host/languages.ts";
import { SERVER_PATH, SYSTEM_VARIABLES, systemStarts } from "../../base/platform.ts";
import type { Snapshot } from "../../run/host/snapshot.ts";
import { writeFiles } from "../../run/working-copy.ts";
import type { Folder } from "../../run/sandbox.ts";
import { bytesAsText, shorten } from "../../base/text.ts";
import { UserError } from "../../base/user-error.ts";
import { NotMarked } from "../site.ts";
import { lackOf, type Note } from "./mend.ts";
import { stemOf } from "../../run/work/parts.ts";

const SECONDS = 120;
const MAX_MESSAGE_BYTES = 1024 * 1024;
const MAX_PROGRAM_BYTES = 64 * 1024 * 1024;

export interface Built {
  path: string;
  bytes: Buffer;
}

/** Builds a submission's C and C++ programs, in a folder that is theirs alone. */
export class Compiler {
  readonly #files: Snapshot;
  readonly #folder: Folder;
  readonly #note: Note;
  /** What each Makefile that was run had to say, if it failed. */
  readonly #made = new Map<string, string | undefined>();

  constructor(files: Snapshot, folder: Folder, note: Note) {
    // What was built elsewhere would keep make from building it here.
    this.#files = new Map([...files].filter(([, bytes]) => !bytes || !isBinaryProgram(bytes)));
    this.#folder = folder;
    this.#note = note;
    writeFiles(this.#files, folder.path);
  }

  /** A UserError holds the compiler's message. */
  async build(source: string): Promise<Built> {
    const [command = ""] = languageByName(source)?.commands ?? [];
    const compiler = findInterpreter(command);
    if (!compiler) throw lackOf(command, source);

    const makefile = this.#makefileFor(source);
    if (makefile && !this.#made.has(makefile)) this.#made.set(makefile, await this.#make(makefile, compiler));
    const made = makefile && this.#builtFrom(source);
    if (made) {
      this.#note(`Built ${made.path} with ${makefile}.`);
      return made;
    }

    // A Makefile may fail for reasons of its own, such as copying the program to the student's server.
    const path = posix.join(
      posix.dirname(source),
      `${stemOf(source)}.${systemStarts("a.cgi") ? "cgi" : "exe"}`,
    );
    const errors = await this.#compile(compiler, source, path);
    if (errors !== undefined) throw refusal(source, (makefile && this.#made.get(makefile)) ?? errors);
    this.#note(
      makefile ? `Compiled ${source} directly, since ${makefile} did not build it.` : `Compiled ${source}.`,
    );
    return { path, bytes: readFileSync(join(this.#folder.path, path)) };
  }

  #makefileFor(source: string): string | undefined {
    const governs = (file: string): boolean =>
      /^(GNU)?makefile$/i.test(posix.basename(file)) && source.startsWith(file.replace(/[^/]*$/, ""));
    return [...this.#files.keys()].findLast(governs);
  }

  #make(makefile: string, compiler: string): Promise<string | undefined> {
    const make = findInterpreter("make");
    if (!make) throw new NotMarked(`Install make, which ${makefile} needs.`);
    const args = ["-k", "-s", "-f", posix.basename(makefile)];
    return this.#run(make, args, posix.dirname(makefile), compiler);
  }

  /** A Makefile may call its program anything. Unless it is stripped, a program holds its source's name. */
  #builtFrom(source: string): Built | undefined {
    const programs = listFiles(this.#folder.path).flatMap((path) => {
      const stats = lstatSync(join(this.#folder.path, path));
      const isNew = !this.#files.has(path) && !/\.(o|so|a)$/.test(path);
      if (!isNew || !stats.isFile() || stats.size > MAX_PROGRAM_BYTES) return [];
      const bytes = readFileSync(join(this.#folder.path, path));
      return isBinaryProgram(bytes) ? { path, bytes } : [];
    });
    const mains = [...this.#files.keys()].filter((file) => this.#hasMain(file));
    return (
      programs.find(({ path }) => stemOf(path) === stemOf(source)) ??
      programs.find(({ bytes }) => bytes.includes(`\0${posix.basename(source)}\0`)) ??
      (mains.length === 1 ? programs[0] : undefined)
    );
  }

  /** With the sources that have no `main`; failing that, alone, since they may be another program's. */
  async #compile(compiler: string, source: string, output: string): Promise<string | undefined> {
    const flags = languageByName(source)?.compilerFlags ?? [];
    const paths = [...this.#files.keys()];
    const helpers = paths.filter((file) => languageByName(file)?.compilerFlags && !this.#hasMain(file));
    const includes = new Set(
      paths.filter((file) => /\.h(pp)?$/.test(file)).map((file) => `-I./${posix.dirname(file)}`),
    );
    const attempt = (sources: string[]): Promise<string | undefined> =>
      this.#run(
        compiler,
        ["-w", ...includes, "-o", `./${output}`, ...sources.map((file) => `./${file}`), ...flags],
        ".",
        compiler,
      );
    const errors = await attempt([source, ...helpers]);
    return errors !== undefined && helpers.length > 0 && (await attempt([source])) === undefined
      ? undefined
      : errors;
  }

  #hasMain(file: string): boolean {
    const isSource = languageByName(file)?.compilerFlags !== undefined;
    return isSource && /\bmain\s*\(/.test(this.#files.get(file)?.toString("latin1") ?? "");
  }

  /** Returns the messages of a run that failed. */
  async #run(path: string, args: string[], folder: string, compiler: string): Promise<string | undefined> {
    const PATH = [SERVER_PATH, dirname(compiler)].join(delimiter);
    const { exitCode, stderr, stopped, signal } = await this.#folder.run({
      path,
      args,
      folder: join(this.#folder.path, folder),
      variables: {
        ...SYSTEM_VARIABLES,
        PATH,
        LC_ALL: "C",
        TMPDIR: this.#folder.path,
        HOME: this.#folder.path,
      },
      seconds: SECONDS,
      maxBytes: MAX_MESSAGE_BYTES,
    });
    if (stopped === "hang")
      throw new NotMarked(
        `Compiling took over ${SECONDS} s, and was stopped. Build it yourself, and check the result.`,
      );
    return exitCode === 0 ? undefined : bytesAsText(stderr).trim() || `It ended with ${signal ?? exitCode}.`;
  }
}

function refusal(source: string, errors: string): Error {
  const lack = lackIn(errors);
  if (lack)
    return new NotMarked(`Install ${lack}, which ${source} needs. If it is the student's own, ask for it.`);
  return new UserError(`${source} does not compile:\n${shorten(errors, 3000)}`);
}
