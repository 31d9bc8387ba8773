// All that the command does differently from one operating system to another.
import { spawnSync } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, dirname, isAbsolute, join, sep } from "node:path";

export const isWindows = process.platform === "win32";

/** Windows has no execute bit, owner or group of the kind that a web server asks about. */
export const hasModes = !isWindows;

/** What Node calls a pipe is a socket, which Linux will not open by a name such as /dev/stdin. */
export const needsRealPipes = process.platform === "linux";

/** Git Bash, which sets MSYSTEM, reads POSIX commands. */
export const usersShell = isWindows && !process.env.MSYSTEM ? "powershell" : "posix";

/** Where a script finds its commands: what suEXEC leaves it, or on Windows, which has no such place, the user's own. */
export const SERVER_PATH = isWindows ? windowsPath() : "/usr/local/bin:/usr/bin:/bin";

/** Without these, a script on Windows cannot start another program. */
export const SYSTEM_VARIABLES: Record<string, string> = Object.fromEntries(
  (isWindows ? ["COMSPEC", "PATHEXT", "SystemRoot"] : []).map((name) => [name, process.env[name] ?? ""]),
);

/** Git for Windows brings sh and perl, but keeps them off the PATH. */
function windowsPath(): string {
  const path = process.env.PATH ?? "";
  const git = findOnPath("git", path);
  return git ? [path, join(dirname(git), "../usr/bin")].join(delimiter) : path;
}

/** Windows starts only its own binaries. For any other file, the host must read the `#!` line. */
export function systemStarts(path: string): boolean {
  return !isWindows || /\.exe$/i.test(path);
}

/** Whether the system itself could start this file. */
export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return systemStarts(path) && statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findOnPath(command: string, searchPath: string): string | undefined {
  const folders = searchPath.split(delimiter).filter((folder) => isAbsolute(folder));
  return fileNamesOf(command)
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(isExecutable);
}

function fileNamesOf(command: string): string[] {
  if (systemStarts(command)) return [command];
  // Python's installer for Windows gives no python3.
  return command === "python3" ? ["python3.exe", "python.exe", "py.exe"] : [`${command}.exe`];
}

/** A relative path as a URL, an archive or a Unix host spells it. */
export function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

/**
 * Whether Windows would read a name as another's: `a\b` is a path, `a::$DATA` and `a.` are `a`, and `NUL` is a device.
 * Short names such as `CHATFI~1` are real names, which `realpathSync.native` spells out.
 */
export function isAlias(name: string): boolean {
  return isWindows && /[\\:*?"<>|]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)/i.test(name);
}

/** The options for `spawn` that let `endProcessTree` find the script's children. */
export const OWN_PROCESS_TREE = isWindows ? { windowsHide: true } : { detached: true };

/** Windows finds children only through a living parent, and soon gives a dead one's id to another process. */
export function endProcessTree(pid: number, isAlive: boolean): void {
  try {
    if (!isWindows) {
      process.kill(-pid, "SIGKILL");
    } else if (isAlive) {
      const taskkill = join(process.env.SystemRoot ?? "C:\\Windows", "System32", "taskkill.exe");
      spawnSync(taskkill, ["/f", "/t", "/pid", String(pid)], { stdio: "ignore", windowsHide: true });
      process.kill(pid, "SIGKILL");
    }
  } catch {
    // Nothing of it was left.
  }
}

/** Windows will not replace or remove a file while a reader or a virus scanner has it open, so wait a little. */
export function whenNotInUse(change: () => void): void {
  for (let triesLeft = isWindows ? 100 : 0; ; triesLeft--) {
    try {
      change();
      return;
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      if (triesLeft === 0 || !["EPERM", "EACCES", "EBUSY"].includes(code)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    }
  }
}
