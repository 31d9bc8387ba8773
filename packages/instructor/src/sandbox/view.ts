// What a sandbox sees of this machine's files, as arguments for bubblewrap. All of it is read-only.
import { existsSync, lstatSync, readdirSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { isInside } from "@cgi-lab/cli/internal/base/files.ts";
import { labRoot, projectRoot } from "@cgi-lab/cli/internal/base/lab.ts";

const SYSTEM_FOLDERS = ["/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64"];
/** The part of /etc that interpreters and compilers need. */
const SETTINGS = /^(alternatives|ld\.so\..*|localtime|mime\.types|perl|php.*|python.*|tcltk|java.*)$/;
/** A daemon's home may be one of these, and nothing could run without them. */
const NEEDED = /^(\/usr(\/local)?)?(\/(s?bin|lib\d*|share))?$/;

export function show(path: string, as = path): string[] {
  return ["--ro-bind", path, as];
}

export class View {
  readonly #covered: string[];
  readonly #node = nodeFiles();

  /** The project, the home and `privatePaths` are covered up if they lie among the system's files. */
  constructor(privatePaths: readonly string[]) {
    // Debian's Apache runs scripts from /usr/lib/cgi-bin, so the solutions may be deployed there.
    const paths = [labRoot, projectRoot(), homedir(), tmpdir(), "/usr/lib/cgi-bin", ...privatePaths];
    const real = new Set(paths.filter((path) => existsSync(path)).map((path) => realpathSync(path)));
    const all = [...real].filter((path) => isSystems(path) && !NEEDED.test(path));
    this.#covered = all.filter((path) => !all.some((other) => other !== path && isInside(other, path)));
  }

  /** The system's programs and node, with `more` laid over them. Nothing but what `more` mounts is writable. */
  with(more: readonly string[]): string[] {
    const coveredFolders = this.#covered.filter((path) =>
      statSync(path, { throwIfNoEntry: false })?.isDirectory(),
    );
    return [
      ...SYSTEM_FOLDERS.filter((path) => existsSync(path)).flatMap((path) =>
        lstatSync(path).isSymbolicLink() ? ["--symlink", readlinkSync(path), path] : show(path),
      ),
      ...openWayTo("/etc/passwd"),
      ...readdirSync("/etc")
        .filter((name) => SETTINGS.test(name))
        .flatMap((name) => ["--ro-bind-try", `/etc/${name}`, `/etc/${name}`]),
      ...this.#covered.flatMap((path) =>
        coveredFolders.includes(path) ? ["--tmpfs", path] : show("/dev/null", path),
      ),
      ...["--proc", "/proc", "--dev", "/dev"],
      ...more,
      ...this.#node
        .filter((path) => !this.#isShown(path))
        .flatMap((path) => [...openWayTo(path), ...show(path)]),
      ...[...coveredFolders, "/proc", "/dev", "/"].flatMap((path) => ["--remount-ro", path]),
    ];
  }

  /** Whether a program of this machine is missing inside. */
  lacks(program: string): boolean {
    if (!existsSync(program) || this.#node.includes(program)) return false;
    return !this.#isShown(program) || !this.#isShown(realpathSync(program));
  }

  #isShown(path: string): boolean {
    return isSystems(path) && !this.#covered.some((covered) => isInside(covered, path));
  }
}

/** The folders that bubblewrap makes on the way to a mount are otherwise closed to other users. */
export function openWayTo(path: string): string[] {
  return ["--dir", join(path, "..")];
}

function isSystems(path: string): boolean {
  return SYSTEM_FOLDERS.some((folder) => isInside(folder, path));
}

/** A node from conda, Homebrew or Nix brings shared libraries of its own. */
function nodeFiles(): string[] {
  if (isSystems(process.execPath)) return [process.execPath];
  const { sharedObjects } = process.report.getReport() as { sharedObjects: string[] };
  return [
    process.execPath,
    ...sharedObjects.filter((path) => path.startsWith("/") && !path.endsWith(".node")),
  ];
}

export function esbuildFile(): string {
  return createRequire(import.meta.url).resolve("esbuild");
}

/** What a TypeScript solution may import: the helper, the dice roller and the installed libraries. */
export function libraries(): string[] {
  const packages = ["cgi-helper", "dice-roller"].map((name) => join(labRoot, "packages", name));
  const parts = [
    ...packages.map((folder) => join(folder, "src")),
    ...[labRoot, ...packages].flatMap((folder) =>
      ["package.json", "LICENSE", "node_modules"].map((name) => join(folder, name)),
    ),
  ].filter((path) => existsSync(path));
  // An installed cgi-lab, with its solutions, lies among its own libraries.
  const stores = new Set(
    [labRoot, esbuildFile()].flatMap((path) => /^.*?\/node_modules(?=\/)/.exec(path)?.[0] ?? []),
  );
  return [
    ...[...stores].flatMap((store) => show(store)),
    ...([...stores].some((store) => isInside(store, labRoot)) ? ["--tmpfs", labRoot] : []),
    ...parts
      .filter((path) => !stores.has(path))
      .flatMap((path) => {
        const real = realpathSync(path);
        return real === path ? show(path) : [...show(real), "--symlink", real, path];
      }),
  ];
}
