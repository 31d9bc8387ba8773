import { UserError } from "../user-error.ts";
import { noSandbox, type Sandbox } from "./sandbox.ts";

/** `wanted` is true to insist on isolation, and false to waive it. */
export function chooseSandbox(
  wanted: boolean | undefined,
  _privatePaths: readonly string[] = [],
): Promise<{ sandbox: Sandbox; warning?: string }> {
  if (wanted) throw new UserError("Submissions cannot be isolated here.");
  const warning = wanted === false ? undefined : "Submissions are not isolated.";
  return Promise.resolve({ sandbox: noSandbox, warning });
}
