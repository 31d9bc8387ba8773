import { statSync } from "node:fs";
import { join, posix } from "node:path";
import { readStart } from "../../base/files.ts";
import { findInterpreter, isForThisMachine, parseShebang } from "../../run/host/interpreter.ts";
import { languageByName, languageOfCommand, pageLanguageOf } from "../../run/host/languages.ts";
import { hasModes } from "../../base/platform.ts";
import type { Snapshot } from "../../run/host/snapshot.ts";
import { isWorkspace } from "../../base/lab.ts";
import type { Room } from "../../run/sandbox.ts";
import { shellQuote } from "../../base/text.ts";
import { UserError } from "../../base/user-error.ts";
import { NotMarked } from "../site.ts";
import { Compiler } from "./compile.ts";
import {
  lackOf,
  mendInterpreters,
  mendPaths,
  mendShebang,
  mendText,
  noteLoadingFromOwnFolder,
  type Note,
} from "./mend.ts";
import { loads, starts, stemOf, type Part } from "../../run/work/parts.ts";
import { throughSourceMap, withoutFirstLine, type LogTranslation } from "./source-lines.ts";
import type { Submission } from "./submission.ts";

/** Mends and builds the parts of one site. */
export class Preparation {
  readonly #folder: string;
  readonly #files: Snapshot;
  readonly #site: readonly Part[];
  readonly #room: Room;
  readonly #notes = new Set<string>();
  readonly #note: Note = (text) => void this.#notes.add(text);
  readonly #translations: LogTranslation[] = [];
  readonly #variables: Record<string, string> = {};
  #compiler: Compiler | undefined;

  constructor(folder: string, files: Snapshot, site: readonly Part[], room: Room) {
    this.#folder = folder;
    this.#files = files;
    this.#site = site;
    this.#room = room;
  }

  async run(main: Part, assignment: string): Promise<Submission> {
    const needsBit = hasModes && main.kind === "script" && !pageLanguageOf(main.path, Buffer.from(main.text));
    if (needsBit && !(statSync(join(this.#folder, main.path)).mode & 0o100))
      this.#note(`Gave ${main.path} its execute bit.`);
    this.#mendTexts(main);
    const compileFolder = this.#site.some(({ kind }) => kind === "source") && (await this.#room.newFolder());
    if (compileFolder) this.#compiler = new Compiler(this.#files, compileFolder, this.#note);
    const scripts: Submission["scripts"] = new Map();
    const otherPages: string[] = [];
    try {
      const script = await this.#prepare(main, assignment);
      scripts.set(script, {});
      for (const part of this.#site.slice(1)) {
        if (part.kind === "page") otherPages.push(part.path);
        else if (starts(main, part)) await this.#prepareInner(part);
        else if (this.#site.some((wrapper) => starts(wrapper, part))) continue;
        else if (this.#isServed(part)) otherPages.push(await this.#prepareOther(part, scripts));
      }
      return {
        files: this.#files,
        script,
        source: main.path,
        scripts,
        otherPages,
        code: this.#site.map(({ text }) => text).join("\n"),
        variables: this.#variables,
        translations: this.#translations,
        notes: [...this.#notes],
      };
    } finally {
      if (compileFolder) compileFolder.remove();
    }
  }

  #mendTexts(main: Part): void {
    for (const [path, bytes] of this.#files) {
      const part = this.#site.find((each) => each.path === path);
      if (!bytes || (part && part.kind !== "script" && part.kind !== "source")) continue;
      // A package.json would tell node how to read a bundle, which also holds all that it needs of the .ts files.
      if (path.endsWith(".ts") || (posix.basename(path) === "package.json" && !/\.m?js$/.test(main.path))) {
        this.#files.delete(path);
      } else if (part ?? isLibrary(path, bytes, main)) {
        const note = part ? this.#note : (): void => undefined;
        const text = mendPaths(path, mendText(path, bytes, note), this.#files, note);
        this.#files.set(path, Buffer.from(text, "latin1"));
      }
    }
  }

  #isServed(part: Part): boolean {
    const isForBrowser = !part.startsItself && part.path.endsWith(".js");
    const isIncluded = this.#site.some((user) => user !== part && user.kind !== "page" && loads(user, part));
    return !isForBrowser && (part.startsItself || !isIncluded);
  }

  /** A wrapper starts a compiled program by its source's name, less the ending. */
  async #prepareInner(part: Part): Promise<void> {
    if (part.kind !== "source" || !this.#compiler) {
      await this.#prepare(part);
      return;
    }
    const { bytes } = await this.#compiler.build(part.path);
    this.#files.set(posix.join(posix.dirname(part.path), stemOf(part.path)), bytes);
  }

  /** What is wrong with another script matters only if a check comes to it. */
  async #prepareOther(part: Part, scripts: Submission["scripts"]): Promise<string> {
    try {
      const script = await this.#prepare(part);
      scripts.set(script, {});
      for (const inner of this.#site) if (starts(part, inner)) await this.#prepareInner(inner);
      return script;
    } catch (error) {
      if (error instanceof NotMarked) scripts.set(part.path, { lack: error.message });
      else if (error instanceof UserError) scripts.set(part.path, {});
      else throw error;
      this.#note(error.message);
      return part.path;
    }
  }

  /** Returns the file to run. */
  async #prepare(part: Part, name = stemOf(part.path)): Promise<string> {
    if (part.kind === "typescript") return this.#bundle(part.path, name);
    if (part.kind === "source" && this.#compiler) {
      const { path, bytes } = await this.#compiler.build(part.path);
      this.#files.set(path, bytes);
      return path;
    }
    if (part.kind === "script") this.#mendScript(part.path);
    else if (!isForThisMachine(readStart(join(this.#folder, part.path))))
      throw new NotMarked(`${part.path} was built for another kind of machine. Ask for its source.`);
    return part.path;
  }

  async #bundle(source: string, name: string): Promise<string> {
    const [main, script] = [join(this.#folder, source), `${name}.cgi`];
    const code = await this.#room.bundle(main).catch((error: unknown) => {
      const library =
        error instanceof UserError &&
        /Could not resolve "((?:@[\w.-]+\/)?\w[\w.-]*)/.exec(error.message)?.[1];
      throw library
        ? new NotMarked(
            `Install the npm package ${library}, which ${source} needs, if you trust it: ${isWorkspace ? "pnpm add -w" : "npm install"} ${shellQuote(library)}`,
          )
        : error;
    });
    this.#files.set(script, Buffer.from(code));
    this.#translations.push(
      throughSourceMap(script, source, () => this.#room.bundle(main, { sourceMap: true })),
    );
    return script;
  }

  #mendScript(path: string): void {
    const bytes = this.#files.get(path) ?? Buffer.alloc(0);
    const [pageCommand] = pageLanguageOf(path, bytes)?.commands ?? [];
    if (pageCommand && !findInterpreter(pageCommand)) throw lackOf(pageCommand, path);
    if (pageCommand) return;

    const original = bytes.toString("latin1");
    let text = mendShebang(path, original, this.#note);
    if (!parseShebang(original) && text !== original) this.#translations.push(withoutFirstLine(path));
    const language = languageOfCommand(parseShebang(text)?.command ?? "");
    if (language === languageOfCommand("sh")) text = mendInterpreters(path, text, this.#note);
    if (language?.name === "Perl" || language?.name === "Ruby")
      noteLoadingFromOwnFolder(path, text, this.#files, this.#note);
    Object.assign(this.#variables, language?.variables);
    this.#files.set(path, Buffer.from(text, "latin1"));
  }
}

/** Code that a program may pull in, whatever it is called. */
function isLibrary(path: string, bytes: Buffer, main: Part): boolean {
  if (languageByName(path) ?? path.endsWith(".h")) return true;
  return !bytes.includes(0) && loads(main, { path }) && !/\.(txt|dat|csv)$/.test(path);
}
