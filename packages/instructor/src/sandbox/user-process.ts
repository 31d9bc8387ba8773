import { spawn, spawnSync, type ChildProcess, type Serializable } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { unlessRefused } from "@cgi-lab/cli/internal/base/files.ts";
import { SERVER_PATH } from "@cgi-lab/cli/internal/base/platform.ts";
import { takingTurns } from "@cgi-lab/cli/internal/base/turns.ts";
import { NotMarked } from "@cgi-lab/cli/internal/check/site.ts";
import { CellEnded } from "./cell.ts";
import { kernelLimits, LIMITS } from "./limits.ts";

export interface User {
  uid: number;
  gid: number;
}

const START_SECONDS = 60;

/** inside/user-runner.ts as root sees it. Once a job is answered or has failed, nothing else of that user runs. */
export class UserProcess {
  readonly isAsNew = true;
  readonly #user: User;
  readonly #program: string;
  #child: ChildProcess | undefined;
  readonly #inTurn = takingTurns();

  constructor(user: User, program: string) {
    this.#user = user;
    this.#program = program;
  }

  /** Does nothing if it runs. A script can end it, since both are the same user. */
  async start(): Promise<ChildProcess> {
    if (this.#child?.connected) return this.#child;
    await this.end();
    const { uid, gid } = this.#user;
    const runner = [process.execPath, this.#program, String(uid), String(gid)];
    // Without new privileges, a script cannot leave a job with cron or at.
    const child = spawn("setpriv", ["--no-new-privs", "prlimit", ...kernelLimits(LIMITS), ...runner], {
      cwd: "/",
      env: { PATH: SERVER_PATH },
      stdio: ["ignore", "ignore", "inherit", "ipc"],
      serialization: "advanced",
      detached: true,
    });
    this.#child = child;
    await nextMessage(child, START_SECONDS).catch((cause: unknown) => {
      throw new NotMarked("Nothing could be started as the student's user. See the autograder's log.", {
        cause,
      });
    });
    return child;
  }

  ask<Result>(job: Serializable, seconds: number): Promise<Result> {
    return this.#inTurn(async () => {
      try {
        const child = await this.start();
        child.send(job, () => undefined);
        const result = await nextMessage(child, seconds);
        await this.#untilAlone(child.pid);
        return result as Result;
      } catch (error) {
        await this.end();
        throw error;
      }
    });
  }

  async end(): Promise<void> {
    this.#child?.kill("SIGKILL");
    this.#child = undefined;
    // Only as that user can all their processes be ended in one step. One of them may end the shell first.
    const options = { ...this.#user, cwd: "/", env: {}, timeout: 5000, killSignal: "SIGKILL" } as const;
    while (spawnSync("/bin/sh", ["-c", "kill -s KILL -- -1"], options).signal !== null) await sleep(1);
    await this.#untilAlone();
  }

  /** A process that has been killed may still finish a system call. */
  async #untilAlone(runner?: number): Promise<void> {
    const isLeft = (id: string): boolean => {
      const status = unlessRefused(() => readFileSync(`/proc/${id}/status`, "latin1")) ?? "";
      return status.includes(`\nUid:\t${this.#user.uid}\t`) && !/^State:\s*[ZX]/m.test(status);
    };
    const others = (): string[] =>
      readdirSync("/proc").filter((id) => /^\d+$/.test(id) && Number(id) !== runner);
    while (others().some(isLeft)) await sleep(1);
  }
}

function nextMessage(child: ChildProcess, seconds: number): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const settle = (): void => {
      clearTimeout(timer);
      child.off("message", onMessage).off("exit", onEnd).off("error", onEnd);
    };
    const fail = (reason: string): void => {
      settle();
      reject(new CellEnded(reason));
    };
    const onMessage = (message: unknown): void => {
      settle();
      resolve(message);
    };
    const onEnd = (): void => fail("It ended the process that started it.");
    const timer = setTimeout(fail, seconds * 1000, `It had not finished after ${seconds} s.`);
    child.on("message", onMessage).on("exit", onEnd).on("error", onEnd);
  });
}
