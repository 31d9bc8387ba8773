// An autograder's programs are bundled here, so that it needs neither the instructor's package nor the app's folder.
import { existsSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { build, type BuildOptions } from "esbuild";
import { isInside } from "@cgi-lab/cli/internal/base/files.ts";
import { findAppsAndAssignments, labRoot, type App } from "@cgi-lab/cli/internal/base/lab.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import { loadAssignment } from "@cgi-lab/cli/internal/check/assignment.ts";
import { licenceNotices } from "@cgi-lab/cli/internal/run/build/licences.ts";
import { ownPackages } from "@cgi-lab/cli/internal/run/build/plugins.ts";
import { fingerprint } from "@cgi-lab/cli/internal/run/work/starters.ts";
import { givenFor } from "../grade/given.ts";
import type { Settings } from "./inside/mark-folder.ts";

export type System = "gradescope" | "classroom50";

/** lab.ts finds the tools from its own place, which is wherever pnpm has put them. */
const FIND_THE_TOOLS = `import { createRequire as requireFrom } from "node:module";
const require = requireFrom(import.meta.url);
const PLACE_OF_LAB = require("node:path").join(require.resolve("cgi-lab/package.json"), "../packages/cgi-lab/src/base");`;

/** Classroom 50 publishes an autograder, so only Gradescope's has the hidden checks. */
export async function graderProgram(app: App, system: System, coreOnly: boolean): Promise<string> {
  const hiddenFile = join(app.folder, "hidden-checks.ts");
  const hidden = system === "gradescope" && existsSync(hiddenFile);
  // A faulty list is named here, and not at the first submission.
  await loadAssignment(app, coreOnly, { hidden });
  const { solution, ...given } = await givenFor(app);
  const settings: Settings = {
    given,
    coreOnly,
    solutionPrint: fingerprint(solution.get("src/main.ts") ?? ""),
  };
  const contents = `
    import checks from ${JSON.stringify(join(app.folder, "checks.ts"))};
    ${hidden ? `import hidden from ${JSON.stringify(hiddenFile)};` : "const hidden = [];"}
    import { run } from "./inside/${system}.ts";
    await run({ checks, hidden, ...${JSON.stringify(settings)} }, process.argv.slice(2));`;
  return bundled({ stdin: { contents, resolveDir: import.meta.dirname } });
}

export function studentRunner(): Promise<string> {
  return bundled({ entryPoints: [join(import.meta.dirname, "../sandbox/inside/user-runner.ts")] });
}

async function bundled(entry: BuildOptions): Promise<string> {
  const source = join(labRoot, "packages/cgi-lab/src");
  const { outputFiles, metafile } = await build({
    ...entry,
    absWorkingDir: labRoot,
    banner: { js: FIND_THE_TOOLS },
    define: { "import.meta.dirname": "PLACE_OF_LAB" },
    alias: { "@cgi-lab/cli/internal": source, "@cgi-lab/cli/checks": join(source, "check/index.ts") },
    plugins: [ownPackages],
    external: ["esbuild"],
    bundle: true,
    platform: "node",
    format: "esm",
    target: "node20",
    tsconfigRaw: {},
    write: false,
    metafile: true,
    logLevel: "silent",
  });
  refuseSolutions(Object.keys(metafile.inputs).map((path) => resolve(labRoot, path)));
  return (outputFiles[0]?.text ?? "") + licenceNotices(metafile, labRoot);
}

function refuseSolutions(files: readonly string[]): void {
  const secret = [
    join(labRoot, "packages/dice-roller"),
    ...findAppsAndAssignments().flatMap(({ folder }) => [join(folder, "src"), join(folder, "mistakes")]),
  ];
  const leak = files.find((file) => secret.some((folder) => isInside(folder, file)));
  if (leak === undefined) return;
  throw new UserError(
    `The checks import ${relative(".", leak)}, and an autograder must hold no solution. Put what they need in a file beside checks.ts.`,
  );
}
