import { createRequire } from "node:module";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { unlessRefused } from "../base/files.ts";
import { projectRoot } from "../base/lab.ts";
import { typeSettings } from "../run/build/type-settings.ts";
import { sourcesOf } from "../run/work/sources.ts";

let worker: Worker | undefined;
/** The worker answers in the order in which it was asked. */
const waiting: ((errors: string[]) => void)[] = [];

/** The type errors in a program's own files, each with its line. A project without TypeScript installed has none. */
export async function typeErrorsIn(main: string): Promise<string[]> {
  const files = [...sourcesOf(main)].flatMap(([path, text]) =>
    text !== undefined && path.endsWith(".ts") ? path : [],
  );
  if (files.length === 0) return [];
  worker ??= startWorker();
  if (!worker) return [];
  worker.postMessage(files);
  return new Promise((resolve) => waiting.push(resolve));
}

function startWorker(): Worker | undefined {
  const root = projectRoot();
  const typescript = unlessRefused(() => createRequire(join(root, "package.json")).resolve("typescript"));
  if (!typescript) return undefined;
  const workerData = { typescript, root, settings: typeSettings(root) };
  return new Worker(join(import.meta.dirname, "type-worker.cjs"), { workerData })
    .on("message", (errors: string[]) => waiting.shift()?.(errors))
    .on("error", (error) => {
      worker = undefined;
      for (const resolve of waiting.splice(0)) resolve([`The types could not be checked. ${String(error)}`]);
    });
}
