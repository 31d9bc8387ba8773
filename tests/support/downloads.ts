import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { ZipFile } from "yazl";
import { scratch, writeScript } from "./programs.ts";

export type Files = Record<string, string | Buffer>;

export function zipOf(files: Files, modes: Record<string, number> = {}): Promise<Buffer> {
  const zip = new ZipFile();
  for (const [path, content] of Object.entries(files))
    zip.addBuffer(Buffer.from(content), path, { mode: modes[path] ?? 0o100644 });
  zip.end();
  return buffer(zip.outputStream);
}

/** Puts into a zip a name that the library refuses to write, in place of another of the same length. */
export function renamedIn(zip: Buffer, from: string, to: string): Buffer {
  return Buffer.from(zip.toString("latin1").replaceAll(from, to), "latin1");
}

export async function asZip(files: Files, name = "download.zip"): Promise<string> {
  return writeScript(join(scratch(), name), await zipOf(files), 0o644);
}

export function asFolder(files: Files): string {
  const folder = scratch();
  for (const [path, content] of Object.entries(files)) writeScript(join(folder, path), content, 0o644);
  return folder;
}

export function below(prefix: string, files: Files): Files {
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [prefix + path, content]));
}

export interface Student {
  first: string;
  last: string;
  login: string;
  id: number;
  files: Files;
}

/** The systems that take no folders get a student's project as a zip. */
async function flat(files: Files): Promise<Files> {
  return Object.keys(files).some((path) => path.includes("/")) ? { "work.zip": await zipOf(files) } : files;
}

/** One student's part of "download all submissions", in each system. */
const SYSTEMS: Record<string, (student: Student) => Files | Promise<Files>> = {
  Canvas: async ({ first, last, id, files }) =>
    below(`${(last + first).toLowerCase().replace(/[ -]/g, "")}_${id}_9${id}_`, await flat(files)),
  Moodle: async ({ first, last, id, files }) =>
    below(`${first} ${last}_${id}_assignsubmission_file/`, await flat(files)),
  Blackboard: async ({ first, last, login, files }) => ({
    ...below(`Lab_1_${login}_attempt_2025-10-10-10-22-05_`, await flat(files)),
    [`Lab_1_${login}_attempt_2025-10-10-10-22-05.txt`]: `Name: ${first} ${last} (${login})\nAssignment: Lab_1\n`,
  }),
  Brightspace: async ({ first, last, id, files }) => ({
    ...below(`${id}-500001 - ${first} ${last} - Oct 10, 2025 1022 AM/`, await flat(files)),
    "index.html": "<html>",
  }),
  "GitHub Classroom": ({ login, files }) => below(`lab-1-submissions/lab-1-${login}/`, files),
  "Classroom 50": ({ login, files }) =>
    below(`week one/cs-lab-1-${login}/`, { ...files, "result.json": "{}" }),
  Gradescope: ({ id, files }) => below(`assignment_7_export/submission_5${id}/`, files),
};

export const SYSTEM_NAMES = Object.keys(SYSTEMS);

export async function downloadOf(system: string, students: Student[]): Promise<Files> {
  const files: Files = {};
  for (const student of students) Object.assign(files, await SYSTEMS[system]?.(student));
  if (system === "Classroom 50")
    files["week one/scores.csv"] = [
      "username,first_name,last_name,email,section,late",
      ...students.map(({ first, last, login }) => `${login},${first},${last},${login}@example.edu,A,false`),
    ].join("\n");
  if (system === "Gradescope")
    files["assignment_7_export/submission_metadata.yml"] = students
      .map(
        ({ first, last, login, id }) =>
          `submission_5${id}:\n  :submitters:\n  - :name: ${first} ${last}\n    :sid: '00${id}'\n    :email: ${login}@example.edu\n`,
      )
      .join("");
  return files;
}

/** A right addup in the shell, and one that rounds, which fails one core check. */
export const RIGHT_ADDUP = String.raw`#!/bin/sh
input=$QUERY_STRING
[ "$REQUEST_METHOD" = POST ] && input=$(cat)
printf 'Content-Type: text/html\n\n<form><input name=FirstNumber><input name=SecondNumber></form>'
echo "$input" | awk -F '[=&]' '{ print $2 + $4 }'
`;
export const ROUNDING_ADDUP = RIGHT_ADDUP.replace("$2 + $4", "int($2 + $4)");
