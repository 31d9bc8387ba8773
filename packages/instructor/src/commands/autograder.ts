import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { isClutter, replaceFile } from "@cgi-lab/cli/internal/base/files.ts";
import { findApp, folderNamed } from "@cgi-lab/cli/internal/base/lab.ts";
import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import { zip } from "@cgi-lab/cli/internal/base/zip.ts";
import { modeFor, type Files } from "@cgi-lab/cli/internal/cli/new/starter-files.ts";
import { autograderFiles, GRADER, type System } from "../autograder/files.ts";

export async function autograder(
  name: string,
  options: { for: System; out: string; core?: boolean },
): Promise<void> {
  const out = folderNamed(options.out);
  const files = await autograderFiles(findApp(name), options.for, options.core);
  if (options.for === "gradescope") {
    await writeZip(out, files);
    console.log(`Wrote ${out}. Upload it under "Configure Autograder", with an Ubuntu base image.`);
  } else {
    writeFolder(out, files);
    console.log(
      `Wrote ${out}, with the visible checks only. Commit it as CLASSROOM/autograders/ASSIGNMENT, ` +
        'and give its runtime.json to "gh teacher assignment add --runtime".',
    );
  }
}

async function writeZip(out: string, files: Files): Promise<void> {
  if (existsSync(out) && statSync(out).isDirectory())
    throw new UserError(`${out} is a folder. Name the zip to write, such as autograder.zip.`);
  const zipped = Array.from(files, ([path, text]) => ({
    path,
    bytes: Buffer.from(text),
    mode: modeFor(text),
  }));
  replaceFile(out, await zip(zipped));
}

function writeFolder(out: string, files: Files): void {
  const isEarlier = [GRADER, "autograder.py"].every((file) => existsSync(join(out, file)));
  if (!isEarlier && existsSync(out) && !(statSync(out).isDirectory() && readdirSync(out).every(isClutter)))
    throw new UserError(
      `${out} is in use, and not by an autograder of cgi-lab. Choose a new or empty folder.`,
    );
  // The tools' name changes with their bytes.
  if (isEarlier) rmSync(join(out, "tools"), { recursive: true, force: true });
  for (const [path, content] of files) replaceFile(join(out, path), content, modeFor(content));
}
