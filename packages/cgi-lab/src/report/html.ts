import { html, page, type Html } from "cgi-helper";
import { printable } from "../text.ts";
import type { Graded } from "./class-table.ts";
import { explain, fraction } from "./text.ts";

/** One file that needs nothing beside it: the marks, then what each student got wrong. */
export function classHtml(students: readonly Graded[], assignment: string): string {
  const headings = ["Student", "Core", "Extra", "Total"].map(
    (heading) => html`<th scope="col">${heading}</th>`,
  );
  const rows = students.map(({ student, results, problem }, index) => {
    const scores = [fraction(results, "core"), fraction(results, "extra"), fraction(results)];
    return html`<tr><th scope="row"><a class="typed" href="#student-${index}">${printable(student)}</a>
${problem && html`<small class="problem">Nothing was run</small>`}</th>${scores.map((score) => html`<td>${score}</td>`)}</tr>\n`;
  });
  return page(
    {
      title: `Marks for ${assignment}`,
      css: "nav { display: none; } h3 { font-size: 1em; } pre { font-size: .8em; }",
    },
    html`<table><thead><tr>${headings}</tr></thead><tbody>${rows}</tbody></table>`,
    students.map(details),
  ).toString();
}

function details({ student, source, problem, notes, results }: Graded, index: number): Html {
  const heading = html`<h2 class="typed" id="student-${index}">${printable(student)}: ${fraction(results)}</h2>\n`;
  if (problem) return html`${heading}<pre class="problems">${printable(problem)}</pre>\n`;
  const failures = results
    .filter(({ status }) => status === "failed")
    .map(
      (result) =>
        html`<h3>✗ ${result.sentence} <small>(${result.tier})</small></h3><pre>${explain(result)}</pre>\n`,
    );
  const skipped = results.filter(({ status }) => status === "skipped").length;
  return html`${heading}<p class="soft typed">${printable([`Ran ${source ?? ""}.`, ...notes].join(" "))}</p>
${failures.length > 0 ? failures : html`<p>Every check passed.</p>`}
${skipped > 0 && html`<p>Checks skipped because of these: ${skipped}.</p>`}`;
}
