import { InvalidArgumentError, Option } from "commander";

/** Loads a command only when it runs, so that none waits for another's libraries. */
export function lazily<Name extends string>(
  name: Name,
  load: () => Promise<Record<Name, (...args: never[]) => unknown>>,
): (...args: unknown[]) => Promise<void> {
  return async (...args) => {
    await (await load())[name](...(args as never[]));
  };
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

export function timeoutOption(): Option {
  return new Option("--timeout <seconds>", "when to give up on a script")
    .argParser(wholeNumber(1, 3600))
    .default(10);
}
