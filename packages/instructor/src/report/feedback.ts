import { html, page, unsafeHtml, type Html } from "cgi-helper";
import type { CheckResult } from "@cgi-lab/cli/internal/check/marking.ts";
import type { Graded, GradedClass } from "../marks/graded.ts";
import { printable } from "@cgi-lab/cli/internal/base/text.ts";
import { totalOf } from "./class-table.ts";
import { checkName, circumstances, failures, REPORT_CSS } from "./findings.ts";

/** Tells our pages from other files in their folder. */
export const FEEDBACK_MARK = '<meta name="generator" content="cgi-lab grade">';

const SIGNS = { passed: "✓", failed: "✗", skipped: "–" };
const CSS = `${REPORT_CSS}
td:last-child, th:last-child { text-align: right; white-space: nowrap; }
.passed td:first-child { color: var(--accent); }
.failed td:first-child { color: var(--bad); }
td small.soft { display: block; }
`;

/** A page for each student, by file name. */
export function feedbackPages({ assignment, seed, students }: GradedClass): Map<string, string> {
  const pages = new Map<string, string>();
  const taken = new Set<string>();
  for (const graded of students) {
    const stem = fileStem(graded.student);
    // Some disks do not tell upper case from lower.
    let name = stem;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem}-${count}`;
    taken.add(name.toLowerCase());
    pages.set(`${name}.html`, feedbackPage(graded, assignment, seed).toString());
  }
  return pages;
}

function fileStem(student: string): string {
  const safe = student.replace(/[^\p{L}\p{M}\p{N} ()@._-]/gu, "_").replace(/^[ .-]/, "_");
  return safe.replace(/^(con|prn|aux|nul|com\d|lpt\d)\b/i, "_$1").replace(/^(.{50}).+/u, "$1");
}

function feedbackPage(graded: Graded, assignment: string, seed: string): Html {
  const failed = failures({ ...graded, results: graded.results.map(asStudentSeesIt) });
  return page(
    { title: `Feedback on ${assignment}`, css: CSS, head: unsafeHtml(FEEDBACK_MARK) },
    html`<p class="lead typed">${printable(graded.student)}: <strong>${totalOf(graded)}</strong></p>\n`,
    graded.notMarked !== undefined &&
      html`<p>This is not a zero. Your teacher has to look at it first.</p>\n`,
    circumstances(graded),
    graded.problem === undefined && checkTable(graded),
    failed.length > 0 && html`<h2>What went wrong</h2>\n${failed}`,
    html`<p class="soft">The checks' inputs were drawn from the seed <code>${printable(seed)}</code>.</p>`,
  );
}

/** A student's project has no hidden check to replay. */
function asStudentSeesIt(result: CheckResult): CheckResult {
  const { hidden, failure } = result;
  return hidden && failure ? { ...result, failure: { ...failure, replay: undefined } } : result;
}

function checkTable({ results, leftOut = [] }: Graded): Html {
  const row = (result: CheckResult): Html => {
    const { sentence, status, weight, reason } = result;
    const points = leftOut.includes(sentence) ? "left out" : `${status === "passed" ? weight : 0}/${weight}`;
    return html`<tr class="${status}"><td><span role="img" aria-label="${status}">${SIGNS[status]}</span></td>
<td>${checkName(result)}${reason && html`<small class="soft">Skipped. ${printable(reason)}</small>`}</td><td>${points}</td></tr>\n`;
  };
  return html`<table><thead><tr><th scope="col" colspan="2">Check</th><th scope="col">Points</th></tr></thead>
<tbody>${results.map(row)}</tbody></table>\n`;
}
