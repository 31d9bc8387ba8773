// The tools as students get them: one packed dependency, since none of the packages is published.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { Header } from "tar";
import { listFiles } from "@cgi-lab/cli/internal/base/files.ts";
import { labRoot, labVersion } from "@cgi-lab/cli/internal/base/lab.ts";
import { asJson, readJsonObject } from "@cgi-lab/cli/internal/base/manifest.ts";
import { modeFor, type Files } from "@cgi-lab/cli/internal/cli/new/starter-files.ts";

/** Ranges of versions, by name. */
export type Libraries = Record<string, string>;

export interface Tools {
  /** In the handout. It changes with the bytes, or pnpm would keep the tools that it has installed. */
  path: string;
  bytes: Buffer;
  libraries: Libraries;
}

/** Not dice-roller, which is most of two solutions. */
export const PACKED = ["cgi-helper", "cgi-lab"].map((name) => `packages/${name}`);
const SOURCE_FOLDERS = [...PACKED.map((folder) => `${folder}/src`), "packages/cgi-lab/bin"];
const BLOCK = 512;

export function packTools(manual: Files): Tools {
  const sources = SOURCE_FOLDERS.flatMap((folder) =>
    listFiles(join(labRoot, folder)).map((file) => `${folder}/${file}`),
  );
  const copied = [
    ...sources.filter((path) => !/\.test\.ts$|\/test-support\//.test(path)),
    "tsconfig.base.json",
    "LICENSE",
  ];
  const { name, version, license, type, engines, bin } = readJsonObject(join(labRoot, "package.json"));
  const libraries = toolLibraries();
  const files: Files = new Map([
    ["package.json", asJson({ name, version, license, type, engines, bin, dependencies: libraries })],
    ["packed-for-students", "This file tells the command that it runs in a handout.\n"],
    ...PACKED.map((folder) => innerManifest(`${folder}/package.json`)),
    ...copied.map((path) => [path, readFileSync(join(labRoot, path))] as const),
    ...manual,
  ]);
  const bytes = tarball(files);
  const hash = createHash("sha256").update(bytes).digest("hex").slice(0, 8);
  return { path: `tools/cgi-lab-${labVersion()}-${hash}.tgz`, bytes, libraries };
}

/** The course's libraries, less those that only the instructor's package needs. */
export function toolLibraries(): Libraries {
  const needed = PACKED.flatMap((folder) => Object.keys(librariesOf(folder)));
  const instructors = librariesOf("packages/instructor");
  return Object.fromEntries(
    Object.entries(librariesOf(".")).filter(([name]) => needed.includes(name) || !(name in instructors)),
  );
}

export function librariesOf(folder: string): Libraries {
  return (readJsonObject(join(labRoot, folder, "package.json")).dependencies ?? {}) as Libraries;
}

function innerManifest(path: string): [string, string] {
  const { name, version, type, sideEffects, exports } = readJsonObject(join(labRoot, path));
  return [path, asJson({ name, version, private: true, type, sideEffects, exports })];
}

/** The same files give the same bytes: no time, owner or system goes in. */
function tarball(files: Files): Buffer {
  const blocks = [...files].flatMap(([path, content]) => {
    const [header, bytes] = [Buffer.alloc(BLOCK), Buffer.from(content)];
    const entry = { path: `package/${path}`, size: bytes.length, mode: modeFor(bytes), uid: 0, gid: 0 };
    if (new Header({ ...entry, type: "File", mtime: new Date("2000-01-01") }).encode(header))
      throw new Error(`${path} has too long a name, or one that is not ASCII, to be packed.`);
    return [header, bytes, Buffer.alloc((BLOCK - (bytes.length % BLOCK)) % BLOCK)];
  });
  const packed = gzipSync(Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]));
  // gzip's tenth byte names the operating system.
  return packed.fill(255, 9, 10);
}
