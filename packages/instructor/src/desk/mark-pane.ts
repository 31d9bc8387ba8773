// The middle of the desk. Each button's value is the query that it posts.
import { html, type Content, type Html } from "cgi-helper";
import { printable } from "@cgi-lab/cli/internal/base/text.ts";
import type { CheckResult } from "@cgi-lab/cli/internal/check/marking.ts";
import { keyOf, LATE, TOTAL } from "../marks/decisions.ts";
import { scaled } from "../marks/final-mark.ts";
import type { Decision, Marked, MarkedClass } from "../marks/graded.ts";
import { fractionOf } from "../marks/words.ts";
import { circumstances, listOf, nameOf, SIGNS } from "../report/findings.ts";

export function markPane(marked: MarkedClass, student: Marked): Html {
  const { mark, results, pointers } = student;
  const { outOf, policy } = marked;
  const waiver = mark.decisions.find(({ check }) => check === LATE);
  const lateButton = html`<button id="late" data-key="l" value="${waiver ? removal(waiver) : query({ check: LATE })}"><kbd>l</kbd> ${waiver ? "Count it as late" : "Waive lateness"}</button>`;
  return html`<div class="title"><h2 class="typed">${nameOf(student)}</h2>
<p><strong>${fractionOf(mark)}</strong>${outOf !== undefined && mark.score !== null && html` <small>${scaled(mark, outOf)} of ${outOf}</small>`}</p></div>
<div class="findings">${listOf(mark.doubts, mark.needsLook ? "doubts open" : "doubts")}${circumstances(student)}
${pointers.length > 0 && html`<p class="typed">${printable(pointers.join(" "))}</p>`}
${mark.decisions.length > 0 && html`<ul class="decisions">${mark.decisions.map(decisionItem)}</ul>`}
${mark.points.some((points) => points !== null) && html`<ol class="checks">${results.map((result, index) => checkItem(student, result, index))}</ol>`}
<p class="soft">${mark.steps.join(" ")}</p></div>
${decisionForm(marked, student)}
<p class="actions"><button id="accept" data-key="a" value="accept"><kbd>a</kbd> Accept, and go on</button>${mark.isLate && policy.late !== undefined && lateButton}</p>`;
}

/** A press overrules the check, and the next takes that back. */
function checkItem(
  { mark }: Marked,
  { sentence, status, weight, tier }: CheckResult,
  index: number,
): Content {
  const points = mark.points[index] ?? null;
  if (points === null) return undefined;
  const earlier = mark.decisions.find(({ check }) => check === sentence);
  const isOverruled = earlier?.points !== undefined;
  const opposite = String(status === "passed" ? 0 : weight);
  const comment = earlier?.comment ?? "";
  const value =
    isOverruled && comment === ""
      ? removal(earlier)
      : query({ check: sentence, points: isOverruled ? "" : opposite, comment });
  const key = index < 10 ? String((index + 1) % 10) : "";
  return html`<li><button id="check-${index}" data-key="${key}" value="${value}" aria-pressed="${String(isOverruled)}">
<kbd>${key}</kbd><span class="${status}" role="img" aria-label="${status}">${SIGNS[status]}</span>
<span>${sentence}${tier === "extra" && html` <small>extra</small>`}</span><span>${points}/${weight}</span></button></li>\n`;
}

function decisionItem(decision: Decision): Html {
  const { check, points, comment } = decision;
  const figure = points === undefined ? "" : `${check === "" && points > 0 ? "+" : ""}${points}`;
  return html`<li><span><strong>${[check === LATE ? "Lateness waived." : check, figure].filter(Boolean).join(" → ")}</strong> <span class="typed">${printable(comment)}</span></span>
<button value="${removal(decision)}">Remove</button></li>\n`;
}

function decisionForm({ students }: MarkedClass, { results }: Marked): Html {
  const earlier = new Map(
    students
      .flatMap(({ mark }) => mark.decisions)
      .map(({ check, points, comment }) => [comment, check === "" ? points : undefined]),
  );
  earlier.delete("");
  return html`<form id="decide" autocomplete="off">
<label><span><kbd>p</kbd> Points</span><input name="points" data-key="p" inputmode="decimal"></label>
<label><span><kbd>t</kbd> To</span><select name="check" data-key="t"><option value="">add to the total</option><option value="${TOTAL}">set the total</option>
${results.map(({ sentence }) => html`<option value="${sentence}">${sentence}</option>`)}</select></label>
<label><span><kbd>c</kbd> Comment</span><input name="comment" data-key="c" list="earlier"></label>
<datalist id="earlier">${[...earlier].map(([comment, points]) => html`<option value="${comment}" data-points="${points}"></option>`)}</datalist>
<button>Save</button></form>`;
}

function removal(decision: Decision): string {
  return query({ remove: keyOf(decision) });
}

function query(fields: Record<string, string>): string {
  return new URLSearchParams(fields).toString();
}
