import { html, page, type Html } from "cgi-helper";
import type { Marked, MarkedClass } from "../marks/graded.ts";
import { plural, printable } from "@cgi-lab/cli/internal/base/text.ts";
import { CHARTS_CSS, failuresPerCheck, histogram } from "./charts.ts";
import { fractionOf, isolationOf, looksNeeded, worthOfCore } from "../marks/words.ts";
import { scoresOf } from "./class-table.ts";
import { circumstances, failures, listOf, nameOf, REPORT_CSS } from "./findings.ts";
import { SIDE_BY_SIDE_CSS, sideBySide } from "./side-by-side.ts";

const CSS = `${REPORT_CSS}${CHARTS_CSS}${SIDE_BY_SIDE_CSS}
body { max-width: 66em; }
.score { white-space: nowrap; }
@media (min-width: 40em) { tbody th { min-width: 11em; } }
@media (max-width: 40em) { table { font-size: .75em; } }
`;

/** One file that needs nothing beside it: how the class did, the marks, then what each student got wrong. */
export function classHtml(graded: MarkedClass): string {
  const { assignment, seed, students, alike, absent } = graded;
  const notMarked = students.filter((each) => each.mark.score === null).length;
  const headings = ["Student", "Core", "Extra", "Total", "Written", "Remarks"].map(
    (heading) => html`<th scope="col">${heading}</th>`,
  );
  return page(
    { title: `Marks for ${assignment}`, css: CSS },
    html`<p><a href="#students">${plural(students.length, "student")}</a>${notMarked > 0 && `, ${notMarked} of them not marked`}.
${alike.length > 0 && html`<a href="#alike">${plural(alike.length, "alike pair")}</a>.`} Seed: <code>${printable(seed)}</code>. ${isolationOf(students)} ${worthOfCore(graded)}</p>\n`,
    html`<h2>${looksNeeded(graded)}</h2>\n`,
    students.some(({ mark }) => mark.needsLook) && html`<ul>${students.map(doubtful)}</ul>\n`,
    histogram(students),
    failuresPerCheck(students),
    html`<h2 id="students">Students</h2>
<table><thead><tr>${headings}</tr></thead><tbody>${students.map(row)}</tbody></table>\n`,
    absent.length > 0 && html`<h2>In the gradebook, with no submission</h2>\n${listOf(absent, "absent")}`,
    sideBySide(graded),
    students.map(details),
  ).toString();
}

function doubtful(graded: Marked, index: number): Html | undefined {
  if (!graded.mark.needsLook) return undefined;
  return html`<li><a href="#student-${index}">${nameOf(graded)}</a>: ${printable(graded.mark.doubts.join(" "))}</li>\n`;
}

function row(graded: Marked, index: number): Html {
  const { mark, way, problem, notMarked, pointers } = graded;
  const trouble = notMarked?.split("\n")[0] ?? (problem === undefined ? [] : "Nothing was run.");
  const remarks = [mark.needsLook ? "Needs a look." : [], mark.isLate ? "LATE." : [], trouble, pointers]
    .flat()
    .join(" ");
  return html`<tr><th scope="row"><a class="typed" href="#student-${index}">${nameOf(graded)}</a></th>
${scoresOf(graded).map((score) => html`<td class="score">${score}</td>`)}<td>${way}</td><td><small class="problem">${printable(remarks)}</small></td></tr>\n`;
}

function details(graded: Marked, index: number): Html {
  const { mark, problem, results, leftOut = [] } = graded;
  const failed = failures(graded);
  const skipped = results.filter(({ status }) => status === "skipped").length - leftOut.length;
  const hasRun = problem === undefined;
  return html`<h2 class="typed" id="student-${index}">${nameOf(graded)}: ${fractionOf(mark)}</h2>
${listOf(mark.doubts, "problems")}<p>${mark.steps.join(" ")}</p>${listOf(mark.comments, "comments")}
${circumstances(graded)}${failed}
${hasRun && failed.length + skipped === 0 && html`<p>Every check passed.</p>`}
${hasRun && skipped > 0 && html`<p>Checks skipped because of these: ${skipped}.</p>`}`;
}
