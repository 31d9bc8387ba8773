import { html, type Html } from "cgi-helper";
import type { CheckResult } from "@cgi-lab/cli/internal/check/marking.ts";
import type { Marked } from "../marks/graded.ts";
import { printable } from "@cgi-lab/cli/internal/base/text.ts";
import { notesOf, problemOf } from "./class-table.ts";
import { explain } from "@cgi-lab/cli/internal/check/report/text.ts";

export const SIGNS = { passed: "✓", failed: "✗", skipped: "–" };

/** For the class's report and the students' pages, which are files and have no site to link back to. */
export const REPORT_CSS = `
nav { display: none; }
body { font-size: 1rem; }
ul.problems { padding-left: 2em; }
h3 { font-size: 1em; }
pre { font-size: .8em; }
`;

/** What was run and mended, or why nothing was. It holds nothing about any classmate. */
export function circumstances(graded: Marked): Html {
  const problem = problemOf(graded);
  const notes = [
    ...(problem === undefined
      ? [`Ran ${graded.source ?? ""}${graded.way ? `, written ${graded.way}` : ""}.`]
      : []),
    ...notesOf(graded),
  ];
  return html`${problem !== undefined && html`<pre class="problems">${printable(problem)}</pre>\n`}
${notes.length > 0 && html`<p class="soft typed">${printable(notes.join(" "))}</p>\n`}`;
}

/** The gradebook's name, and the download's if that is another. */
export function nameOf({ student, fullName = student }: Marked): string {
  return printable(fullName === student ? student : `${fullName} (${student})`);
}

export function listOf(sentences: readonly string[], kind: string): Html | undefined {
  if (sentences.length === 0) return undefined;
  return html`<ul class="${kind}">${sentences.map((each) => html`<li class="typed">${printable(each)}</li>`)}</ul>\n`;
}

export function checkName({
  sentence,
  tier,
  hidden,
}: Pick<CheckResult, "sentence" | "tier" | "hidden">): Html {
  return html`${sentence} <small>(${tier}${hidden && ", hidden"})</small>`;
}

export function failures({ results }: Marked): Html[] {
  return results
    .filter(({ status }) => status === "failed")
    .map((result) => html`<h3>✗ ${checkName(result)}</h3><pre>${explain(result)}</pre>\n`);
}
