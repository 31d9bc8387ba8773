import { html, type Html } from "cgi-helper";
import { printable } from "@cgi-lab/cli/internal/base/text.ts";
import type { Marked, MarkedClass } from "../marks/graded.ts";
import { fractionOf, isolationOf, looksNeeded } from "../marks/words.ts";
import { markPane } from "./mark-pane.ts";
import { VIEWS } from "./views.ts";

/** A browser is slow to draw a list of a thousand, so it gets this many on each side of the student. */
const NEIGHBOURS = 50;

export function deskPage(marked: MarkedClass, student: Marked, warnings: readonly string[]): Html {
  const tabs = VIEWS.map(
    ({ name, key, label }) =>
      html`<button data-view="${name}" data-key="${key}" aria-pressed="false"><kbd>${key}</kbd> ${label}</button>`,
  );
  return html`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Review of ${marked.assignment}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="desk.css">
<script type="module" src="desk.js"></script>
</head>
<body>
<header>
<h1>${marked.assignment}</h1>
<p id="count"><strong>${looksNeeded(marked)}</strong> <span class="soft">${isolationOf(marked.students)}</span></p>
<form id="find"><label><kbd>/</kbd> Student <input name="student" data-key="/" required></label></form>
</header>
${classList(marked, student)}
<main>
<section id="mark" aria-label="The mark" data-student="${encodeURIComponent(student.student)}">${markPane(marked, student)}</section>
<section id="work" aria-label="The work"><div class="tabs">${tabs}</div><div id="view" tabindex="0"></div></section>
</main>
<footer><p id="status" role="status">${warnings.join(" ")}</p>
<p class="soft"><kbd>j</kbd> <kbd>k</kbd> next, previous · <kbd>↓</kbd> <kbd>↑</kbd> <kbd>Space</kbd> any check · <kbd>Esc</kbd> leave a field</p></footer>
</body>
</html>
`;
}

function classList({ students }: MarkedClass, current: Marked): Html {
  const at = students.indexOf(current);
  const first = Math.max(0, at - NEIGHBOURS);
  const items = students.slice(first, at + NEIGHBOURS).map((each) => {
    const { student, fullName = student, mark } = each;
    return html`<li><a href="?student=${encodeURIComponent(student)}" aria-current="${String(each === current)}">
<span>${printable(fullName)}</span>${mark.needsLook && html`<b role="img" aria-label="needs a look">?</b>`}<small>${fractionOf(mark, "–")}</small></a></li>\n`;
  });
  return html`<nav id="class" aria-label="The class"><p class="soft">${at + 1} of ${students.length}</p><ol>${items}</ol></nav>`;
}
