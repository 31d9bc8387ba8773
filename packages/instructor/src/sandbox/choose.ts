import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";
import { bubblewrap, NoIsolation } from "./bubblewrap.ts";
import { noSandbox, type Sandbox } from "@cgi-lab/cli/internal/run/sandbox.ts";
import { inVirtualenv } from "./virtualenv.ts";

/** `wanted` is true to insist on isolation, and false to waive it. `privatePaths` stay hidden wherever they lie. */
export async function chooseSandbox(
  wanted: boolean | undefined,
  privatePaths: readonly string[] = [],
): Promise<{ sandbox: Sandbox; warning?: string; reason?: string }> {
  const open = process.env.VIRTUAL_ENV ? inVirtualenv : noSandbox;
  if (wanted === false) return { sandbox: open };
  try {
    return { sandbox: await bubblewrap(privatePaths) };
  } catch (error) {
    if (!(error instanceof NoIsolation)) throw error;
    const reason = error.message.replace(/\.$/, "");
    if (wanted) throw new UserError(`Submissions cannot be isolated here: ${reason}. Nothing was graded.`);
    const warning = `Submissions are not isolated: ${reason}. They run as you, with your files and your network.`;
    return { sandbox: open, warning, reason };
  }
}

export function isolates(sandbox: Sandbox = noSandbox): boolean {
  return sandbox !== noSandbox && sandbox !== inVirtualenv;
}
