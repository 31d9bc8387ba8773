import { readdirSync, readFileSync, statfsSync } from "node:fs";
import { join } from "node:path";

/** For all of one submission's processes together. */
export interface Limits {
  memoryMiB: number;
  /** For each of the folders that it can write to. */
  diskMiB: number;
  files: number;
  processes: number;
}

export const LIMITS: Limits = { memoryMiB: 1024, diskMiB: 128, files: 10_000, processes: 256 };

export const MIB = 1024 * 1024;

/** Flags for prlimit. The kernel holds these between two looks of `breachOf`, so they are wider. */
export function kernelLimits({ memoryMiB, diskMiB, processes }: Limits): string[] {
  return [
    // Node reserves some hundreds of megabytes that it never touches, and has about ten threads.
    `--data=${(memoryMiB + 512) * MIB}`,
    `--nproc=${processes * 4}`,
    `--fsize=${diskMiB * MIB}`,
    "--nofile=1024",
    "--core=0",
  ];
}

/** The limit that a sandbox has passed, as a sentence. `proc` is the sandbox's own /proc. */
export function breachOf(limits: Limits, proc: string, folders: readonly string[]): string | undefined {
  const processes = readdirSync(proc).filter((name) => /^\d+$/.test(name));
  if (processes.length > limits.processes) return `It started more than ${limits.processes} processes.`;
  const kibibytes = processes.reduce((sum, id) => sum + privateKibibytes(join(proc, id)), 0);
  if (kibibytes > limits.memoryMiB * 1024) return `It used more than ${limits.memoryMiB} MiB of memory.`;
  if (folders.some((folder) => filesIn(folder) > limits.files))
    return `It made more than ${limits.files} files.`;
  if (folders.some((folder) => bytesIn(folder) > limits.diskMiB * MIB))
    return `It wrote more than ${limits.diskMiB} MiB.`;
  return undefined;
}

/** It can pass the limit only where bubblewrap is too old to set one. */
function bytesIn(mountPoint: string): number {
  const { blocks, bfree, bsize } = statfsSync(mountPoint);
  return (blocks - bfree) * bsize;
}

/** Counts a whole file system, with its folders and links. */
function filesIn(mountPoint: string): number {
  const { files, ffree } = statfsSync(mountPoint);
  return files - ffree;
}

/** Leaves out programs and libraries, which processes share. */
function privateKibibytes(processFolder: string): number {
  try {
    const status = readFileSync(join(processFolder, "status"), "latin1");
    const sizes = [...status.matchAll(/^(?:RssAnon|RssShmem|VmSwap):\s*(\d+)/gm)];
    return sizes.reduce((sum, [, size]) => sum + Number(size), 0);
  } catch {
    // It has just ended.
    return 0;
  }
}
