import { delimiter, join } from "node:path";
import { readStart, unlessRefused } from "@cgi-lab/cli/internal/base/files.ts";
import { findOnPath, isWindows } from "@cgi-lab/cli/internal/base/platform.ts";
import { parseShebang } from "@cgi-lab/cli/internal/run/host/interpreter.ts";
import type { Run } from "@cgi-lab/cli/internal/run/host/run-script.ts";
import { noSandbox, type Folder, type Sandbox } from "@cgi-lab/cli/internal/run/sandbox.ts";

/** No isolation, and the activated virtualenv's Python in place of whichever a script names. */
export const inVirtualenv: Sandbox = {
  roomFor(submission) {
    const room = noSandbox.roomFor(submission);
    return { ...room, newFolder: () => room.newFolder().then(usingItsPython) };
  },
};

function usingItsPython(folder: Folder): Folder {
  return { ...folder, run: (run) => folder.run(withItsPython(run)) };
}

function withItsPython(run: Run): Run {
  const programs = join(process.env.VIRTUAL_ENV ?? "", isWindows ? "Scripts" : "bin");
  const variables = { ...run.variables, PATH: [programs, run.variables.PATH ?? []].flat().join(delimiter) };
  const shebang = parseShebang(unlessRefused(() => readStart(run.path).toString()) ?? "");
  const python = findOnPath("python3", programs);
  if (!python || !shebang || !/^python(3[\d.]*)?$/.test(shebang.command)) return { ...run, variables };
  const args = [...shebang.options.split(" ").filter(Boolean), run.path, ...(run.args ?? [])];
  return { ...run, path: python, args, variables };
}
