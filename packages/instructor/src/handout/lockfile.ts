// A handout's lockfile is cut from the course's, so it pins the same versions, and making it needs no network.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse, parseAllDocuments, stringify } from "yaml";
import { unlessRefused } from "@cgi-lab/cli/internal/base/files.ts";
import { labRoot, labVersion } from "@cgi-lab/cli/internal/base/lab.ts";
import { readJsonObject } from "@cgi-lab/cli/internal/base/manifest.ts";
import type { Libraries, Tools } from "./tools.ts";

export const LOCKFILE = "pnpm-lock.yaml";

/** npm packs no lockfile, so an installed cgi-lab has this cut of it. workspace.test.ts keeps it true. */
export const PACKED_LOCKFILE = join(import.meta.dirname, "versions.lock");

const KINDS = ["dependencies", "devDependencies", "optionalDependencies"] as const;

type Pins = Record<string, { specifier: string; version: string }>;
type Importer = Partial<Record<(typeof KINDS)[number], Pins>>;
type Snapshot = Partial<Record<"dependencies" | "optionalDependencies", Libraries>>;

interface Lock {
  lockfileVersion: string;
  settings?: object;
  overrides?: Libraries;
  importers: Record<string, Importer>;
  packages: Record<
    string,
    { resolution: { integrity?: string }; peerDependencies?: Libraries; [more: string]: unknown }
  >;
  snapshots: Record<string, Snapshot>;
}

/** For the package.json files in a handout as they are. `unpinned` are the libraries that no lockfile knows. */
export function lockfileFor(folder: string, tools: Tools): { lockfile: string; unpinned: string[] } {
  const documents = courseLock();
  // What a student has added keeps its version.
  const earlier = unlessRefused(() => readLock(join(folder, LOCKFILE)).slice(-1)) ?? [];
  const lock = joined([...earlier.filter((each) => isUsable(each)), ...documents.slice(-1)]);
  const { overrides } = parse(readFileSync(join(folder, "pnpm-workspace.yaml"), "utf8")) as Pick<
    Lock,
    "overrides"
  >;

  const unpinned = new Set<string>();
  const pin = (libraries: Libraries): Pins =>
    Object.fromEntries(
      Object.entries(libraries).flatMap(([name, specifier]) => {
        if (overrides?.[name] === "-") return [];
        const version = specifier === `file:${tools.path}` ? specifier : versionIn(lock, name, specifier);
        if (version === undefined) unpinned.add(name);
        return version === undefined ? [] : [[name, { specifier, version }]];
      }),
    );

  const [key, integrity] = [
    `cgi-lab@file:${tools.path}`,
    createHash("sha512").update(tools.bytes).digest("base64"),
  ];
  const resolution = { integrity: `sha512-${integrity}`, tarball: `file:${tools.path}` };
  lock.packages[key] = { resolution, version: labVersion(), hasBin: true };
  lock.snapshots[key] = { dependencies: mapValues(pin(tools.libraries), ({ version }) => version) };

  const members = [
    ".",
    ...readdirSync(join(folder, "apps"))
      .sort()
      .map((name) => `apps/${name}`),
  ];
  const importers = members.flatMap((member) => {
    const manifest = unlessRefused(() => readJsonObject(join(folder, member, "package.json")));
    if (!manifest) return [];
    const pins = KINDS.map((kind) => [kind, pin((manifest[kind] ?? {}) as Libraries)] as const);
    return [[member, Object.fromEntries(pins.filter(([, some]) => Object.keys(some).length > 0))] as const];
  });
  const cut = cutTo({ ...lock, overrides, importers: Object.fromEntries(importers) });
  return { lockfile: asText([...documents.slice(0, -1), cut]), unpinned: [...unpinned] };
}

/** The course's lockfile, cut to these libraries. */
export function courseLockFor(libraries: Libraries): string {
  const documents = courseLock();
  const lock = joined(documents.slice(-1));
  const dependencies = mapValues(libraries, (specifier, name) => ({
    specifier,
    version: versionIn(lock, name, specifier) ?? "",
  }));
  return asText([...documents.slice(0, -1), cutTo({ ...lock, importers: { ".": { dependencies } } })]);
}

/** For `packageManager`, which packing cgi-lab takes out of its own package.json. */
export function pinnedPnpm(): string {
  const [own] = courseLock() as { importers: Record<string, { packageManagerDependencies?: Pins }> }[];
  return `pnpm@${own?.importers["."]?.packageManagerDependencies?.pnpm?.version ?? ""}`;
}

/** The last document pins the libraries, and one before it pins pnpm itself. */
function courseLock(): Lock[] {
  return readLock(existsSync(join(labRoot, LOCKFILE)) ? join(labRoot, LOCKFILE) : PACKED_LOCKFILE);
}

function readLock(path: string): Lock[] {
  const documents = parseAllDocuments(readFileSync(path, "utf8")).map((document) => document.toJS() as Lock);
  // A mirror writes its own address beside each hash, and students may not reach it.
  for (const [key, entry] of documents.flatMap((lock) =>
    isUsable(lock) ? Object.entries(lock.packages) : [],
  ))
    if (/.@\d[^/]*$/.test(key) && entry.resolution.integrity)
      entry.resolution = { integrity: entry.resolution.integrity };
  return documents;
}

function isUsable(lock: Partial<Lock> | null): boolean {
  return Boolean(lock?.importers && lock.packages && lock.snapshots);
}

/** A later lock wins. A version loses the list of its peers, which names tools that a handout lacks. */
function joined(locks: readonly Lock[]): Lock {
  const snapshots = locks.flatMap((lock) => Object.entries(lock.snapshots));
  return {
    lockfileVersion: locks.at(-1)?.lockfileVersion ?? "",
    settings: locks.at(-1)?.settings,
    overrides: undefined,
    importers: Object.fromEntries(locks.flatMap((lock) => Object.values(lock.importers)).entries()),
    packages: Object.fromEntries(locks.flatMap((lock) => Object.entries(lock.packages))),
    snapshots: Object.fromEntries(snapshots.map(([key, snapshot]) => [withoutPeers(key), snapshot])),
  };
}

function versionIn({ importers }: Lock, name: string, specifier: string): string | undefined {
  const pins = Object.values(importers).flatMap((importer) =>
    KINDS.flatMap((kind) => importer[kind]?.[name] ?? []),
  );
  const found = pins.findLast((each) => each.specifier === specifier && /^\d/.test(each.version));
  return found && withoutPeers(found.version);
}

/** Only what the importers lead to. An optional peer stays only if something else brings it. */
function cutTo(lock: Lock): Lock {
  const keyOf = (name: string, version: string): string =>
    withoutPeers(withoutPeers(version) in lock.snapshots ? version : `${name}@${version}`);
  const pins = Object.values(lock.importers).flatMap((importer) =>
    KINDS.flatMap((kind) => Object.entries(importer[kind] ?? {})),
  );
  const reached = new Set(pins.map(([name, { version }]) => keyOf(name, version)));
  for (const key of reached) {
    const { dependencies = {}, optionalDependencies = {} } = lock.snapshots[key] ?? {};
    const optional = Object.entries(optionalDependencies).filter(
      ([name]) => !lock.packages[key]?.peerDependencies?.[name],
    );
    for (const [name, version] of [...Object.entries(dependencies), ...optional])
      reached.add(keyOf(name, version));
  }
  const only = <Value>(table: Record<string, Value>): Record<string, Value> =>
    Object.fromEntries(
      Object.entries(table)
        .filter(([key]) => reached.has(key))
        .sort(([a], [b]) => (a < b ? -1 : 1)),
    );
  const present = (libraries?: Libraries): Libraries | undefined => {
    const left = Object.entries(libraries ?? {}).filter(([name, version]) =>
      reached.has(keyOf(name, version)),
    );
    return left.length > 0 ? mapValues(Object.fromEntries(left), withoutPeers) : undefined;
  };
  const snapshots = mapValues(only(lock.snapshots), (snapshot) => ({
    ...snapshot,
    dependencies: present(snapshot.dependencies),
    optionalDependencies: present(snapshot.optionalDependencies),
  }));
  return { ...lock, packages: only(lock.packages), snapshots };
}

function withoutPeers(version: string): string {
  return version.replace(/\(.*/, "");
}

function mapValues<From, To>(
  table: Record<string, From>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(table).map(([key, value]) => [key, change(value, key)]));
}

function asText(documents: readonly Lock[]): string {
  const options = { lineWidth: 0, singleQuote: true, aliasDuplicateObjects: false };
  return documents.map((document) => `---\n${stringify(document, options)}`).join("\n");
}
