import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { build } from "esbuild";
import type { App } from "@cgi-lab/cli/internal/base/lab.ts";
import { asJson, readJsonObject, readManifest } from "@cgi-lab/cli/internal/base/manifest.ts";
import { APP_SCRIPTS, checksTest } from "@cgi-lab/cli/internal/cli/new/app-files.ts";
import { lessonOf, starterFiles, type Files } from "@cgi-lab/cli/internal/cli/new/starter-files.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import { cluesFor } from "@cgi-lab/cli/internal/run/work/app-work.ts";
import { linkedFiles } from "./markdown.ts";

/** Below an app's folder, or out of it. */
const NOT_FOR_STUDENTS = /^(\.\.\/|(src|static|starter|mistakes)\/|hidden-checks\.)/;
/** What a lesson may bring along. Never a program, which may be a solution. */
const ILLUSTRATION = /\.(png|jpe?g|gif|svg|webp|pdf|csv|txt)$/i;
const SHARED_FOLDER = /^\.\.\/\.\.\/(docs|public_html)\//;

/** An app's starter as a handout has it, by path from the root of the project. */
export async function handoutStarter(app: App, byHand?: boolean): Promise<Files> {
  // A student may have no pnpm of their own.
  const checkCommand = `npx --yes pnpm@12 cgi-lab check ${app.name}`;
  return placed(app, await starterFiles(app, { byHand, checkCommand }));
}

/** The rest of an app as students get it: its lesson with its pictures, and its visible checks. */
export async function assignmentFiles(app: App): Promise<Files> {
  const lesson = lessonOf(app);
  const checks = await whatChecksNeed(app);
  const pictures = linkedFiles("README.md", lesson)
    .filter((file) => ILLUSTRATION.test(file) && (!NOT_FOR_STUDENTS.test(file) || SHARED_FOLDER.test(file)))
    .filter((file) => existsSync(join(app.folder, file)));
  const { description, dataFiles } = readManifest(app.folder);
  const { starterPrints = [] } = cluesFor(app.name, app);
  const own = join(app.folder, "starter/package.json");
  const manifest = {
    private: true,
    description,
    type: "module",
    ...(existsSync(own) && readJsonObject(own)),
    scripts: APP_SCRIPTS,
    ...(Object.keys(checks.libraries).length > 0 && { devDependencies: checks.libraries }),
    "cgi-lab": { dataFiles, ...(starterPrints.length > 0 && { starterPrints }) },
  };
  return placed(app, [
    ...[...checks.files, ...pictures].map((file) => [file, readFileSync(join(app.folder, file))] as const),
    ["README.md", lesson],
    ["package.json", asJson({ name: app.name, ...manifest })],
    ["checks.test.ts", checksTest('{ extras: "reported" }')],
  ]);
}

function placed({ name }: App, files: Iterable<readonly [string, string | Buffer]>): Files {
  return new Map(Array.from(files, ([path, content]) => [posix.join("apps", name, path), content]));
}

/** checks.ts with the files that it imports, and the app's own libraries among its imports. */
async function whatChecksNeed(app: App): Promise<{ files: string[]; libraries: Record<string, string> }> {
  const { metafile } = await build({
    entryPoints: ["checks.ts"],
    absWorkingDir: app.folder,
    bundle: true,
    packages: "external",
    // Beside an installed cgi-lab, an app's tsconfig.json leads into the tools' own source.
    tsconfigRaw: {},
    platform: "node",
    format: "esm",
    write: false,
    metafile: true,
    logLevel: "silent",
  });
  const files = Object.keys(metafile.inputs);
  const imports = Object.values(metafile.inputs).flatMap((input) => input.imports.map(({ path }) => path));
  const declared = declaredLibraries(app).filter(
    ([name]) =>
      !["cgi-helper", "@cgi-lab/cli"].includes(name) &&
      imports.some((path) => `${path}/`.startsWith(`${name}/`)),
  );

  const secret =
    files.find((file) => NOT_FOR_STUDENTS.test(file)) ??
    declared.find(([, version]) => /^(workspace|file|link):/.test(version))?.[0];
  if (secret !== undefined) {
    throw new UserError(
      `${app.name} cannot be handed out: its checks.ts imports ${secret}, which students must not get. Put what the checks need in a file beside checks.ts.`,
    );
  }
  return { files, libraries: Object.fromEntries(declared) };
}

function declaredLibraries({ folder }: App): [string, string][] {
  const path = join(folder, "package.json");
  const { dependencies = {}, devDependencies = {} } = existsSync(path) ? readJsonObject(path) : {};
  return [dependencies, devDependencies].flatMap((some) => Object.entries(some as Record<string, string>));
}
