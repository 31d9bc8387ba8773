import { html, type Content, type Html } from "cgi-helper";
import { COMMAND, isHandout, pathInProject } from "../base/lab.ts";
import { plural, printable } from "../base/text.ts";
import { firstFailure, fraction, MARKS } from "../check/report/text.ts";
import type { CheckResult } from "../check/marking.ts";
import type { Bench } from "./bench.ts";
import { failingExchanges } from "./trips.ts";

const TIERS = { core: "Core", extra: "Extra" } as const;

/** One line, which a screen reader says when a run ends. */
export function scoreView(bench: Bench): Html {
  const { results, isRunning, fault, app } = bench;
  const scores = tiersOf(bench).map(([tier, title]) => {
    const lights = results
      .filter((result) => result.tier === tier)
      .map((result) => html`<i class="${lookOf(result, bench)}"></i>`);
    const score = fault && !isRunning ? "–" : fraction(results, tier);
    return html`<span><strong>${title} ${score}</strong> <span class="lights" aria-hidden="true">${lights}</span></span> `;
  });
  return html`${scores}<small>${isRunning ? "Checking" : "Checked"} <code>${printable(pathInProject(app.main))}</code></small>`;
}

/** The one thing to do next, and the type errors. */
export function verdictView(bench: Bench): Html {
  const { fault, typeErrors } = bench;
  const types =
    typeErrors.length > 0 &&
    html`<div class="types"><h2>${plural(typeErrors.length, "type error")}</h2><pre>${printable(typeErrors.join("\n"))}</pre></div>`;
  if (fault)
    return html`<div class="failed"><h2>${fault.title}</h2><pre>${printable(fault.problem)}</pre></div>`;
  return html`${nextStep(bench)}${types}`;
}

export function checksView(bench: Bench): Html {
  const lists = tiersOf(bench).map(([tier, title]) => {
    const items = bench.results
      .filter((result) => result.tier === tier)
      .map((result) => checkItem(result, bench));
    return html`<h2>${title}</h2><ul>${items}</ul>`;
  });
  const notes = bench.notes.map((note) => html`<li>${printable(note)}</li>`);
  return html`${lists}${notes.length > 0 && html`<h2>Notes</h2><ul>${notes}</ul>`}`;
}

function nextStep(bench: Bench): Html {
  const { results, isRunning, app } = bench;
  const failed = firstFailure(results);
  const core = results.filter(({ tier }) => tier === "core");
  const isCoreDone = core.every(({ status, weight }) => status === "passed" || weight === 0);
  const handIn = isHandout
    ? html`Hand in with <code>${COMMAND} handin ${app.name}</code>`
    : html`This is the course's own project, with its solutions. The lesson says where to write yours`;
  if (failed) {
    return html`${isCoreDone && html`<p class="done">✓ The core passes. ${handIn}, or go on:</p>`}
<div class="${lookOf(failed, bench)}"><h2>${MARKS.failed} ${failed.sentence}</h2>${failureView(failed, bench, "first")}</div>`;
  }
  if (results.length === 0 && !isRunning)
    return html`<p>This app has no checks. They go in its <code>checks.ts</code>.</p>`;
  const skipped = results.find(({ status }) => status !== "passed");
  if (results.length === 0 || (skipped && isRunning)) return html`<p>No check has failed so far.</p>`;
  if (skipped) return html`<div><h2>${MARKS.skipped} ${skipped.sentence}</h2><p>${skipped.reason}</p></div>`;
  return html`<div class="passed"><h2>${MARKS.passed} Every check passes.</h2><p>${handIn}.</p></div>`;
}

function checkItem(result: CheckResult, bench: Bench): Html {
  const { status, sentence, failure, reason } = result;
  const line = html`<span class="mark" role="img" aria-label="${status}">${MARKS[status]}</span> ${sentence}`;
  const id = `check-${bench.results.indexOf(result)}`;
  const content = failure
    ? html`<details id="bench-${id}"><summary id="bench-${id}-line">${line}</summary>${failureView(result, bench, id)}</details>`
    : html`${line}${reason && html` <small>${printable(reason)}</small>`}`;
  return html`<li class="${lookOf(result, bench)}">${content}</li>\n`;
}

/** The links have ids, by which the page keeps the keyboard's place when it is renewed. */
function failureView(result: CheckResult, { app }: Bench, id: string): Content {
  if (!result.failure) return undefined;
  const { hint, lesson, request, expected, actual } = result.failure;
  const trip = `/_lab/apps/${encodeURIComponent(app.name)}/trip?${String(new URLSearchParams({ check: result.sentence }))}`;
  const links = [
    lesson &&
      html`<a id="bench-${id}-lesson" href="${lesson.link.replace(/^[^#]*/, "")}">Lesson: ${lesson.heading.replaceAll("`", "")}</a> `,
    failingExchanges(result).length > 0 &&
      html`<a id="bench-${id}-trip" href="${trip}" target="inspector">See this request in the inspector</a>`,
  ];
  const facts = Object.entries({ Request: request, Expected: expected, Got: actual }).map(
    ([label, text]) => html`<dt>${label}</dt><dd>${printable(text)}</dd>`,
  );
  return html`<p class="hint">${printable(hint)}</p><p class="links">${links}</p><dl>${facts}</dl>`;
}

function tiersOf({ results }: Bench): (readonly [CheckResult["tier"], string])[] {
  const present = (["core", "extra"] as const).filter((tier) =>
    results.some((result) => result.tier === tier),
  );
  return present.map((tier) => [tier, TIERS[tier]]);
}

function lookOf({ status, sentence }: CheckResult, { checked }: Bench): string {
  return checked.has(sentence) ? status : `${status} old`;
}
