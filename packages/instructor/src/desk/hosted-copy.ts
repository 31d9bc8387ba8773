// All that the desk uses of the checks' own server.
import type { Assignment } from "@cgi-lab/cli/internal/check/assignment.ts";
import { fieldsOf } from "@cgi-lab/cli/internal/check/run-checks.ts";
import { withDeclaredDataEmptied } from "@cgi-lab/cli/internal/check/submission/data-files.ts";
import { HostedSite } from "@cgi-lab/cli/internal/check/submission/hosted-site.ts";
import { loadSubmission } from "@cgi-lab/cli/internal/check/submission/load.ts";
import type { RunFault, ScriptResponse } from "@cgi-lab/cli/internal/run/host/outcome.ts";
import type { ScriptRequest } from "@cgi-lab/cli/internal/run/host/variables.ts";
import type { Room } from "@cgi-lab/cli/internal/run/sandbox.ts";

/** One copy of a submission, which keeps its data from one request to the next. */
export interface HostedCopy {
  /** The program's address, then those of the other pages. */
  pages: readonly URL[];
  /** Where on this copy a link leads, if anywhere. */
  locate(link: URL): URL | undefined;
  answer(request: ScriptRequest): Promise<ScriptResponse | RunFault>;
  close(): void;
}

export async function hostCopy(
  assignment: Assignment,
  folder: string,
  room: Room,
  seconds: number,
): Promise<HostedCopy> {
  const { name, checks, dataFiles = new Map<string, string>() } = assignment;
  const submission = await loadSubmission(folder, { name, fields: fieldsOf(checks) }, room);
  const site = new HostedSite(
    withDeclaredDataEmptied(submission, dataFiles),
    await room.newFolder(),
    seconds,
    new Set(),
  );
  return {
    pages: [site.address, ...site.otherPages],
    locate: (link) => site.locate(link),
    answer: (request) => site.answer(request),
    close: () => site.close(),
  };
}
