// The right-hand side of the desk.
import { html, type Html } from "cgi-helper";
import { printable } from "@cgi-lab/cli/internal/base/text.ts";
import type { CheckResult } from "@cgi-lab/cli/internal/check/marking.ts";
import { explain } from "@cgi-lab/cli/internal/check/report/text.ts";
import type { LastRun } from "../grade/last-run.ts";
import type { Marked, MarkedClass } from "../marks/graded.ts";
import { checkName, failures, listOf, SIGNS } from "../report/findings.ts";
import { sideBySide } from "../report/side-by-side.ts";
import type { Programs } from "./programs.ts";

interface Subject {
  student: Marked;
  marked: MarkedClass;
  run: LastRun;
  programs: Programs;
}

export const VIEWS = [
  { name: "source", key: "s", label: "Source", show: source },
  { name: "failures", key: "f", label: "Failures", show: failed },
  { name: "requests", key: "r", label: "Requests", show: requests },
  { name: "matches", key: "m", label: "Matches", show: matches },
  { name: "open", key: "o", label: "Open it", show: running },
];

export function viewOf(wanted: string, subject: Subject): Html | Promise<Html> | undefined {
  return VIEWS.find(({ name }) => name === wanted)?.show(subject);
}

function source({ student }: Subject): Html {
  const files = Object.entries(student.code).sort(
    ([a], [b]) => Number(b === student.source) - Number(a === student.source),
  );
  if (files.length === 0) return html`<p class="soft">There is no text to show.</p>`;
  const lines = (text: string): Html[] =>
    printable(text)
      .trimEnd()
      .split("\n")
      .map((line) => html`<span>${line}\n</span>`);
  return html`${files.map(([path, text]) => html`<h3 class="typed">${printable(path)}</h3><pre class="listing">${lines(text)}</pre>`)}`;
}

function failed({ student }: Subject): Html {
  const found = failures(student);
  return found.length > 0
    ? html`${found}`
    : html`<p class="soft typed">${printable(student.problem ?? "No check failed.")}</p>`;
}

async function requests({ student, run, programs }: Subject): Promise<Html> {
  const { problem, results } = await programs.replay(student, run);
  if (problem !== undefined) return html`<pre>${printable(problem)}</pre>`;
  const details = (result: CheckResult): Html => {
    const { status, sentence, transcript = "" } = result;
    const marked = student.results.find((each) => each.sentence === sentence)?.status ?? status;
    const content = html`<summary><span class="${status}" role="img" aria-label="${status}">${SIGNS[status]}</span> ${checkName(result)}
${marked !== status && html`<strong>It ${marked} when it was marked.</strong>`}</summary>
<pre>${[explain(result), printable(transcript)].filter(Boolean).join("\n\n")}</pre>`;
    return status === "failed"
      ? html`<details open>${content}</details>`
      : html`<details>${content}</details>`;
  };
  return html`<p class="soft">The checks were run again, with the class's seed.</p>${results.map(details)}`;
}

function matches({ student, marked }: Subject): Html {
  const alike = marked.alike.filter(({ sides }) => sides.some(({ name }) => name === student.student));
  return html`${listOf(student.pointers, "pointers") ?? html`<p class="soft">No other work is like this.</p>`}
${sideBySide({ students: marked.students, alike })}`;
}

async function running({ student, run, programs }: Subject): Promise<Html> {
  const pages = await programs.open(student, run);
  const links = pages.map(
    (url) => html`<a href="${url}" target="_blank" rel="noreferrer">${new URL(url).pathname}</a> `,
  );
  return html`<p class="soft">In a tab of its own: ${links}</p>
<iframe title="The student's program" src="${pages[0]}" sandbox="allow-forms allow-scripts allow-same-origin allow-modals"></iframe>`;
}
