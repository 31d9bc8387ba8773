import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { labRoot } from "../../packages/cgi-lab/src/base/lab.ts";
import { scratch } from "../support/programs.ts";

/** An empty project, in which the manual's imports work. */
export function readersProject() {
  const root = scratch();
  writeFileSync(join(root, "package.json"), '{ "type": "module" }');
  mkdirSync(join(root, "node_modules/@cgi-lab"), { recursive: true });
  for (const [name, target] of Object.entries({
    "cgi-helper": "packages/cgi-helper",
    "@cgi-lab/cli": "packages/cgi-lab",
    "@types": "node_modules/@types",
    vitest: "node_modules/vitest",
  })) {
    symlinkSync(join(labRoot, target), join(root, "node_modules", name));
  }
  return root;
}

/** What the project's strict settings find in each of these files. `pnpm typecheck` checks all that they import. */
export function typeErrors(root, files, compilerOptions = {}) {
  const settings = { extends: join(labRoot, "tsconfig.base.json"), files, compilerOptions };
  const { options, errors } = ts.parseJsonConfigFileContent(settings, ts.sys, root);
  const program = ts.createProgram(files, {
    ...options,
    noEmit: true,
    typeRoots: [join(root, "node_modules/@types")],
  });
  const host = ts.createCompilerHost(options);
  return files
    .map((name) => program.getSourceFile(name))
    .map((file) => [
      ...errors,
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
    .map((faults) => ts.formatDiagnostics(faults, host));
}
