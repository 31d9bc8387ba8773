import { html, page, unsafeHtml, type Html } from "cgi-helper";
import type { CheckResult } from "@cgi-lab/cli/internal/check/marking.ts";
import type { Marked, MarkedClass } from "../marks/graded.ts";
import { printable } from "@cgi-lab/cli/internal/base/text.ts";
import { explain } from "@cgi-lab/cli/internal/check/report/text.ts";
import { scaled } from "../marks/final-mark.ts";
import { fractionOf, isolationOf, markInWords } from "../marks/words.ts";
import { notesOf, problemOf } from "./class-table.ts";
import { checkName, circumstances, failures, listOf, nameOf, REPORT_CSS, SIGNS } from "./findings.ts";

/** Tells our pages from other files in their folder. */
export const FEEDBACK_MARK = '<meta name="generator" content="cgi-lab grade">';

const NO_ZERO = "This is not a zero. Your teacher has to look at it first.";
const CSS = `${REPORT_CSS}
td:last-child, th:last-child { text-align: right; white-space: nowrap; }
.passed td:first-child { color: var(--accent); }
.failed td:first-child { color: var(--bad); }
td small.soft { display: block; }
`;

/** A page for each student, by file name. */
export function feedbackPages(marked: MarkedClass): Map<string, string> {
  const pages = new Map<string, string>();
  const taken = new Set<string>();
  for (const graded of marked.students) {
    const stem = fileStem(graded.student);
    // Some disks do not tell upper case from lower.
    let name = stem;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem}-${count}`;
    taken.add(name.toLowerCase());
    pages.set(`${name}.html`, feedbackPage(graded, marked));
  }
  return pages;
}

export function fileStem(student: string): string {
  const safe = student.replace(/[^\p{L}\p{M}\p{N} ()@._-]/gu, "_").replace(/^[ .-]/, "_");
  return safe.replace(/^(con|prn|aux|nul|com\d|lpt\d)\b/i, "_$1").replace(/^(.{50}).+/u, "$1");
}

export function feedbackPage(graded: Marked, { assignment, seed, outOf }: MarkedClass): string {
  const { mark } = graded;
  const failed = failures({ ...graded, results: lostChecks(graded) });
  const maxScore = outOf ?? mark.maxScore;
  return page(
    { title: `Feedback on ${assignment}`, css: CSS, head: unsafeHtml(FEEDBACK_MARK) },
    html`<p class="lead typed">${nameOf(graded)}: <strong>${fractionOf({ score: scaled(mark, maxScore), maxScore })}</strong></p>\n`,
    html`<p>${mark.score === null ? NO_ZERO : markInWords(mark, outOf).join(" ")}</p>\n`,
    mark.comments.length > 0 && html`<h2>From your teacher</h2>\n${listOf(mark.comments, "comments")}`,
    circumstances(graded),
    (graded.problem === undefined || graded.mark.points.some(Boolean)) && checkTable(graded),
    failed.length > 0 && html`<h2>What went wrong</h2>\n${failed}`,
    html`<p class="soft">The checks' inputs were drawn from the seed <code>${printable(seed)}</code>. ${isolationOf([graded])}</p>`,
  ).toString();
}

/** The same as plain text. */
export function feedbackText(graded: Marked, { assignment, seed, outOf }: MarkedClass): string {
  const { mark, results } = graded;
  const paragraphs = [
    [`Feedback on ${assignment} for ${nameOf(graded)}`],
    mark.score === null ? [NO_ZERO] : markInWords(mark, outOf),
    mark.comments,
    [problemOf(graded) ?? [], notesOf(graded)].flat(),
    mark.score === null ? [] : results.map((result, n) => `${pointsFor(graded, n)}  ${result.sentence}`),
    ...lostChecks(graded).map((result) => [result.sentence, explain(result)]),
    [`The checks' inputs were drawn from the seed ${seed}. ${isolationOf([graded])}`],
  ];
  return printable(
    `${paragraphs
      .map((lines) => lines.join("\n"))
      .filter(Boolean)
      .join("\n\n")}\n`,
  );
}

/** The failed checks, but for those that the teacher has given in full. */
function lostChecks({ results, mark }: Marked): CheckResult[] {
  return results
    .filter(
      ({ status, weight }, n) => status === "failed" && !(weight > 0 && (mark.points[n] ?? 0) >= weight),
    )
    .map(asStudentSeesIt);
}

function pointsFor({ mark, results }: Marked, index: number): string {
  return fractionOf({ score: mark.points[index] ?? null, maxScore: results[index]?.weight ?? 0 }, "left out");
}

/** A student's project has no hidden check to replay. */
function asStudentSeesIt(result: CheckResult): CheckResult {
  const { hidden, failure } = result;
  return hidden && failure ? { ...result, failure: { ...failure, replay: undefined } } : result;
}

function checkTable(graded: Marked): Html {
  const { results, mark } = graded;
  const row = (result: CheckResult, index: number): Html => {
    const isDecided = mark.decisions.some(
      ({ check, points }) => check === result.sentence && points !== undefined,
    );
    const status = isDecided
      ? (mark.points[index] ?? 0) < result.weight
        ? "failed"
        : "passed"
      : result.status;
    const remark = isDecided
      ? "Set by your teacher."
      : result.reason && `Skipped. ${printable(result.reason)}`;
    return html`<tr class="${status}"><td><span role="img" aria-label="${status}">${SIGNS[status]}</span></td>
<td>${checkName(result)}${remark && html`<small class="soft">${remark}</small>`}</td><td>${pointsFor(graded, index)}</td></tr>\n`;
  };
  return html`<table><thead><tr><th scope="col" colspan="2">Check</th><th scope="col">Points</th></tr></thead>
<tbody>${results.map(row)}</tbody></table>\n`;
}
