import { builtin } from "../builtin.ts";

/** Anything can be thrown, so this takes anything. For an Error it gives the stack and the cause. */
export function describeError(error: unknown): string {
  return typeof error === "string" ? error : builtin("node:util").inspect(error);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? `${error.name}: ${error.message}` : describeError(error);
}
