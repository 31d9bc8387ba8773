import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { parse, stringify, YAMLParseError } from "yaml";
import { labRoot } from "@cgi-lab/cli/internal/base/lab.ts";
import { asJson, isObject, readJsonObject } from "@cgi-lab/cli/internal/base/manifest.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import type { Files } from "@cgi-lab/cli/internal/cli/new/starter-files.ts";
import { IMPORT_TYPES } from "@cgi-lab/cli/internal/run/build/type-settings.ts";
import { pinnedPnpm } from "./lockfile.ts";
import { librariesOf, PACKED, toolLibraries, type Libraries, type Tools } from "./tools.ts";

const INSTALLED = "node_modules/cgi-lab";
const WORKSPACE = "pnpm-workspace.yaml";

/** The files that are the same in every handout, by their name in template/. npm would drop a .gitignore. */
const TEMPLATES = {
  "README.md": "README.md",
  ".gitignore": "gitignore",
  ".gitattributes": "gitattributes",
  ".github/workflows/checks.yml": "checks.yml",
  "vitest.config.js": "vitest-settings.js",
};

interface Workspace {
  packageExtensions: { "cgi-lab": { dependencies: Libraries } };
}

/** All of a students' project that belongs to no assignment. */
export function projectFiles(tools: Tools): Files {
  const { version, engines } = readJsonObject(join(labRoot, "package.json"));
  const command = `node ${INSTALLED}/packages/cgi-lab/bin/cgi-lab.js`;
  const manifest = {
    name: "cgi-course",
    version,
    private: true,
    type: "module",
    packageManager: pinnedPnpm(),
    engines,
    scripts: {
      "cgi-lab": command,
      start: `${command} serve`,
      build: `${command} build`,
      test: `${command} test`,
      typecheck: "tsc",
    },
    dependencies: { "cgi-lab": `file:${tools.path}`, ...programLibraries() },
    devDependencies: developmentTools(),
  };
  const workspace = {
    ...courseWorkspace(),
    packages: ["apps/*"],
    packageExtensions: undefined,
    // Apps from a handout of the second release ask for these two as packages of the workspace.
    overrides: { "@cgi-lab/cli": "-", "cgi-helper": "-" },
  };
  const { compilerOptions } = readJsonObject(join(labRoot, "tsconfig.base.json"));
  const base = {
    compilerOptions: {
      ...(compilerOptions as object),
      rewriteRelativeImportExtensions: false,
      allowImportingTsExtensions: true,
      paths: toolPaths(),
    },
    files: [`${INSTALLED}/${IMPORT_TYPES}`],
  };
  const types = {
    extends: "./tsconfig.base.json",
    compilerOptions: { noEmit: true },
    include: ["apps"],
    exclude: ["**/*.test.ts", "**/node_modules"],
  };
  return new Map<string, string | Buffer>([
    ...Object.entries(TEMPLATES).map(
      ([path, name]) => [path, readFileSync(join(import.meta.dirname, "template", name))] as const,
    ),
    [tools.path, tools.bytes],
    ["package.json", asJson(manifest)],
    [WORKSPACE, stringify(workspace)],
    ["tsconfig.base.json", asJson(base)],
    ["tsconfig.json", asJson(types)],
  ]);
}

/** What a student's program may import: the libraries of the helper and of the course's apps. */
function programLibraries(): Libraries {
  const commands = librariesOf("packages/cgi-lab");
  return Object.fromEntries(Object.entries(toolLibraries()).filter(([name]) => !(name in commands)));
}

export function developmentTools(): Libraries {
  const wanted = ["vitest", "typescript", ...Object.keys(toolLibraries()).map((name) => `@types/${name}`)];
  const { dependencies } = courseWorkspace().packageExtensions["cgi-lab"];
  return Object.fromEntries(Object.entries(dependencies).filter(([name]) => wanted.includes(name)));
}

function courseWorkspace(): Workspace {
  return parse(readFileSync(join(labRoot, WORKSPACE), "utf8")) as Workspace;
}

/** Leads an editor, tsc and Vitest from `cgi-helper` and the like to their TypeScript. */
function toolPaths(): Record<string, string[]> {
  const paths = PACKED.flatMap((folder) => {
    const { name, exports } = readJsonObject(join(labRoot, folder, "package.json"));
    return Object.entries(exports as Record<string, string>)
      .filter(([part]) => !part.includes("*"))
      .map(([part, file]): [string, string[]] => [
        posix.join(String(name), part),
        [`./${posix.join(INSTALLED, folder, file)}`],
      ]);
  });
  return Object.fromEntries(paths);
}

/** The tools cannot run without the course's part of these files, so that is laid over what a student has changed. */
export function mergedSettings(folder: string, changed: readonly string[], files: Files): Files {
  const paths = ["package.json", WORKSPACE, "tsconfig.base.json"].filter((path) => changed.includes(path));
  return new Map(
    paths.map((path) => {
      const theirs = path === WORKSPACE ? readYaml(join(folder, path)) : readJsonObject(join(folder, path));
      const both = merged(theirs, parse(String(files.get(path)))) as object;
      return [path, path === WORKSPACE ? stringify(both) : asJson(both)];
    }),
  );
}

function readYaml(path: string): unknown {
  try {
    return parse(readFileSync(path, "utf8"));
  } catch (error) {
    throw error instanceof YAMLParseError
      ? new UserError(`${path} is not valid YAML: ${error.message}`)
      : error;
  }
}

function merged(theirs: unknown, ours: unknown): unknown {
  if (Array.isArray(theirs) && Array.isArray(ours)) return [...new Set<unknown>([theirs, ours].flat())];
  if (!isObject(theirs) || !isObject(ours)) return ours;
  return {
    ...theirs,
    ...Object.fromEntries(Object.entries(ours).map(([key, value]) => [key, merged(theirs[key], value)])),
  };
}
