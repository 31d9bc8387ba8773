import { html, type Html } from "cgi-helper";
import type { CheckResult } from "@cgi-lab/cli/internal/check/marking.ts";
import type { Graded } from "../marks/graded.ts";
import { printable } from "@cgi-lab/cli/internal/base/text.ts";
import { notesOf, problemOf } from "./class-table.ts";
import { explain } from "@cgi-lab/cli/internal/check/report/text.ts";

/** For the class's report and the students' pages, which are files and have no site to link back to. */
export const REPORT_CSS = `
nav { display: none; }
body { font-size: 1rem; }
h3 { font-size: 1em; }
pre { font-size: .8em; }
`;

/** What was run and mended, or why nothing was. It holds nothing about any classmate. */
export function circumstances(graded: Graded): Html {
  const problem = problemOf(graded);
  const notes = [...(problem === undefined ? [`Ran ${graded.source ?? ""}.`] : []), ...notesOf(graded)];
  return html`${problem !== undefined && html`<pre class="problems">${printable(problem)}</pre>\n`}
${notes.length > 0 && html`<p class="soft typed">${printable(notes.join(" "))}</p>\n`}`;
}

export function checkName({
  sentence,
  tier,
  hidden,
}: Pick<CheckResult, "sentence" | "tier" | "hidden">): Html {
  return html`${sentence} <small>(${tier}${hidden && ", hidden"})</small>`;
}

export function failures({ results }: Graded): Html[] {
  return results
    .filter(({ status }) => status === "failed")
    .map((result) => html`<h3>✗ ${checkName(result)}</h3><pre>${explain(result)}</pre>\n`);
}
