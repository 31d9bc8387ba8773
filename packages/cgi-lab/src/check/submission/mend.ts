import { existsSync, statSync } from "node:fs";
import { posix } from "node:path";
import { decodeText } from "../../base/decode-text.ts";
import { findInterpreter, parseShebang, type Shebang } from "../../run/host/interpreter.ts";
import { installationOf, languageOf, languageOfCommand } from "../../run/host/languages.ts";
import { findOnPath, isExecutable, SERVER_PATH, systemStarts } from "../../base/platform.ts";
import type { Snapshot } from "../../run/host/snapshot.ts";
import { NotMarked } from "../site.ts";

export type Note = (mended: string) => void;

/** Undoes what an editor did to a script. The result is Latin-1, so that every other byte stays as it is. */
export function mendText(path: string, bytes: Buffer, note: Note): string {
  let text = bytes.toString("latin1");
  const decoded = decodeText(bytes);
  if (decoded.encoding === "UTF-16") {
    text = Buffer.from(decoded.text).toString("latin1");
    note(`Converted ${path} from UTF-16.`);
  }
  if (text.startsWith("\xef\xbb\xbf")) note(`Removed the byte-order mark from ${path}.`);
  if (text.includes("\r\n")) note(`Changed the CRLF line ends of ${path} to LF.`);
  if (/^\s+#!/.test(text)) note(`Removed the space before the #! line of ${path}.`);
  return (
    text
      .replace(/^\xef\xbb\xbf/, "")
      // A last "-" shields a #! line from its carriage return. Without one, it would mean standard input.
      .replace(/^(\s*#!.*?)[ \t]+-(?=[ \t]*\r\n)/, "$1")
      .replaceAll("\r\n", "\n")
      .replace(/^(\s+)(#!.*)/, "$2$1")
  );
}

/** Gives a script a `#!` line that works on this machine. It throws NotMarked if none can. */
export function mendShebang(path: string, text: string, note: Note): string {
  const shebang = parseShebang(text);
  const commands = commandsFor(path, text, shebang);
  const [wanted] = commands;
  if (shebang && wanted === shebang.command && works(shebang, path)) return text;
  if (wanted === undefined) {
    note(`${path} has no #! line.`);
    return text;
  }

  const command = commands.find(findInterpreter);
  const interpreter = command && findInterpreter(command);
  if (!interpreter) throw lackOf(commands.find(languageOfCommand) ?? wanted, path);
  const line = `#!${interpreter} ${command === shebang?.command ? shebang.options : ""}`.trim();
  note(
    shebang
      ? `Changed the #! line of ${path} from ${shebang.viaEnv ? shebang.command : shebang.path} to ${interpreter}.`
      : `Added ${line} to ${path}.`,
  );
  return `${Buffer.from(line).toString("latin1")}\n${shebang ? text.replace(/^.*\n?/, "") : text}`;
}

export function lackOf(command: string, path: string): NotMarked {
  const language = languageOfCommand(command);
  return new NotMarked(`Install ${language ? installationOf(language) : command}, which ${path} needs.`);
}

/** The interpreters that a script may be meant for, the likeliest first. */
function commandsFor(path: string, text: string, shebang: Shebang | undefined): string[] {
  // A path with spaces in it ends in what was taken for options.
  const afterSpaces = /[\\/]([\w.]+)[^\\/]*$/.exec(shebang?.options ?? "")?.[1];
  const named = [shebang?.command, afterSpaces].flatMap((each) => each ?? []);
  const known = named.find(languageOfCommand);
  const language = known ? languageOfCommand(known) : languageOf(path, text);
  const { dialect } = language ?? {};
  // Quoted blocks may hold anything.
  const code = text.replace(/("""|''')[^]*?\1/g, '""');
  const isDialect =
    (!known || dialect?.alsoCalled.includes(known)) && dialect?.signs.some((sign) => sign.test(code));
  if (dialect && isDialect) return [dialect.command];
  return known || !language ? named : [...named, language.commands[0]];
}

function works({ path, command, viaEnv, options }: Shebang, script: string): boolean {
  // On Windows the host reads the line, and finds the interpreter by its name.
  if (!systemStarts(script)) return findInterpreter(command) !== undefined;
  if (!path.startsWith("/") || !isExecutable(path)) return false;
  return !viaEnv || (!options && (command === "node" || findOnPath(command, SERVER_PATH) !== undefined));
}

/** Makes the lines of a wrapper that name another machine's interpreter, such as `/opt/bin/tclsh8.0`, name this one's. */
export function mendInterpreters(path: string, text: string, note: Note): string {
  return text.replace(/(?<=(?:^|[|=]|\bexec)[ \t]*)[\w./-]+(?=\s)/gm, (word) => {
    const command = posix.basename(word);
    if (
      !languageOfCommand(command) ||
      (word === command ? findOnPath(word, SERVER_PATH) : isExecutable(word))
    )
      return word;
    const interpreter = findInterpreter(command);
    if (!interpreter) throw lackOf(command, path);
    note(`Changed ${word} in ${path} to ${interpreter}.`);
    return interpreter;
  });
}

const ACCOUNT_PATH =
  /(?<=["'<>= ])(?:\/(?:home\w*|[Uu]sers?|u|afs|nfs|export|srv|www|web|var|tmp|opt|usr|Library|Applications)|[A-Z]:)(?:(?:\/|\\\\)[\w.~@-]+)+/g;
const SERVERS_FOLDER = /^(\/tmp|\/var\/tmp|\/var\/www(\/.*)?|\/usr\/lib\/cgi-bin(\/.*)?)$/;
const FOLDER_NAME = /^(cgi-bin|public_html|www|html|htdocs|data|files|lib|logs?|tmp)$/;

/** Strings are matched too, so that a # or // inside one starts no comment. */
const STRING_OR_COMMENT = new RegExp(
  [
    /(?<docstring>^[ \t]*(?<quotes>"""|''')[^]*?\k<quotes>)/,
    /"""[^]*?"""|'''[^]*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/,
    /(?<comment>^=[a-z][^]*?^=(?:cut|end)|(?<![^\s;])(?:\/\*[^]*?\*\/|\/\/.*|#(?!\s*(?:define|include)).*))/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gm",
);

function isInComment(text: string, at: number): boolean {
  for (const { index, groups = {} } of text.matchAll(STRING_OR_COMMENT)) {
    if (index > at) break;
    if (at < index + (groups.comment ?? groups.docstring ?? "").length) return true;
  }
  return false;
}

/** Turns a path in the student's own account or server into one in the working copy. */
export function mendPaths(path: string, text: string, files: Snapshot, note: Note): string {
  return text.replace(ACCOUNT_PATH, (found: string, at: number) => {
    const foreign = found.replaceAll("\\\\", "/");
    const name = posix.basename(foreign);
    const isAddress = /(href|action|src|location|url)\W{0,4}$/i.test(text.slice(Math.max(0, at - 12), at));
    if (isAddress || isMeantAsItIs(foreign) || isInComment(text, at)) return found;
    const handedIn = [...files.keys()].find((file) => posix.basename(file) === name);
    const isFolder = FOLDER_NAME.test(name) || text[at + found.length] === "/";
    const own = handedIn ? posix.relative(`/${posix.dirname(path)}`, `/${handedIn}`) : isFolder ? "" : name;
    const mended = own ? `./${own}` : ".";
    note(`Changed the path ${found} in ${path} to ${mended}.`);
    return mended;
  });
}

/** A command, or something in a folder that this machine has. Only a file in a server's own folders is always moved. */
function isMeantAsItIs(path: string): boolean {
  const folder = posix.dirname(path);
  if (SERVERS_FOLDER.test(folder))
    return folder.endsWith("/tmp") && existsSync(path) && statSync(path).isDirectory();
  return /\/s?bin$/.test(folder) || existsSync(folder.lastIndexOf("/") > 0 ? folder : path);
}

/** The checks let Perl and Ruby look beside the script, as old versions did. Today's servers do not. */
export function noteLoadingFromOwnFolder(path: string, text: string, files: Snapshot, note: Note): void {
  if (/\buse lib\b|@INC|\$LOAD_PATH|\$:|^#!.* -I/.test(text)) return;
  for (const [, name = ""] of text.matchAll(
    /^[^#\n]*?\b(?:require|use|do)[ \t(]+["']?(\w[\w:./-]*|\.\w[\w.-]*)/gm,
  )) {
    const start = posix.join(posix.dirname(path), name.replaceAll("::", "/"));
    const file = [start, `${start}.pm`, `${start}.rb`].find((each) => each !== path && files.get(each));
    if (!file) continue;
    const remedy = file.endsWith(".rb")
      ? "Load it with require_relative."
      : 'Put use lib "."; before that line.';
    note(
      `${path} loads ${file} from its own folder, where a server does not look, so under Apache it gives status 500. ${remedy}`,
    );
  }
}
