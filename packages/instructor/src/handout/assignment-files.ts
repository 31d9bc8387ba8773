import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import type { App } from "@cgi-lab/cli/internal/base/lab.ts";
import { asJson, readJsonObject, readManifest } from "@cgi-lab/cli/internal/base/manifest.ts";
import { checksTest, WORKSPACE_MEMBER } from "@cgi-lab/cli/internal/cli/new/app-files.ts";
import { lessonOf, starterProgram } from "@cgi-lab/cli/internal/cli/new/starter-files.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import { linkedFiles } from "./markdown.ts";
import type { Files } from "./project-files.ts";

/** Below an app's folder, or out of it. */
const NOT_FOR_STUDENTS = /^(\.\.\/|src\/|static\/|hidden-checks\.)/;
const PICTURE = /\.(png|jpe?g|gif|svg|webp)$/i;

export function starterPath(name: string): string {
  return `apps/${name}/src/main.ts`;
}

/** An app as students get it: its lesson with its pictures, its visible checks, and a starter. */
export async function assignmentFiles(app: App): Promise<Files> {
  const starter = await starterProgram(app);
  const lesson = lessonOf(app);
  const checks = await whatChecksNeed(app);
  const pictures = linkedFiles("README.md", lesson).filter(
    (file) => PICTURE.test(file) && !NOT_FOR_STUDENTS.test(file) && existsSync(join(app.folder, file)),
  );
  const { description, dataFiles } = readManifest(app.folder);
  const manifest = {
    name: app.name,
    private: true,
    description,
    type: "module",
    ...WORKSPACE_MEMBER,
    devDependencies: { ...WORKSPACE_MEMBER.devDependencies, ...checks.libraries },
    "cgi-lab": { dataFiles },
  };
  const files: [string, string | Buffer][] = [
    ...[...checks.files, ...pictures].map((file): [string, Buffer] => [
      file,
      readFileSync(join(app.folder, file)),
    ]),
    ["README.md", lesson],
    ["package.json", asJson(manifest)],
    ["checks.test.ts", checksTest('{ extras: "reported" }')],
  ];
  const placed = files.map(([file, content]) => [`apps/${app.name}/${file}`, content] as const);
  return new Map([...placed, [starterPath(app.name), starter]]);
}

/** checks.ts with the files that it imports, and the app's own libraries among its imports. */
async function whatChecksNeed(app: App): Promise<{ files: string[]; libraries: Record<string, string> }> {
  const { metafile } = await build({
    entryPoints: ["checks.ts"],
    absWorkingDir: app.folder,
    bundle: true,
    packages: "external",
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
