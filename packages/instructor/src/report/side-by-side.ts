import { html, type Html } from "cgi-helper";
import type { MarkedClass } from "../marks/graded.ts";
import { percent } from "../marks/pointers.ts";
import type { AlikePair } from "../likeness/alike.ts";
import { printable } from "@cgi-lab/cli/internal/base/text.ts";

/** More would make a report too large to open. The remarks name all. */
const MOST_PAIRS = 200;
const OPEN_PAIRS = 3;

export const SIDE_BY_SIDE_CSS = `
summary { margin: .5em 0; cursor: pointer; }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 1em; }
.pair > * { min-width: 0; }
.pair h3 { margin: .4em 0; }
.pair pre { margin: 0 0 1em; font-size: .72em; }
.pair mark { background: color-mix(in srgb, gold 30%, transparent); color: inherit; }
`;

export function sideBySide({ students, alike }: Pick<MarkedClass, "students" | "alike">): Html | undefined {
  if (alike.length === 0) return undefined;
  const codeOf = new Map(students.map(({ student, code }) => [student, code]));
  const side = ({ name, lines }: AlikePair["sides"][number]): Html =>
    html`<div>${[...lines].map(
      ([path, matching]) =>
        html`<h3 class="typed">${printable(name)} <small>${printable(path)}</small></h3>
<pre>${listing(codeOf.get(name)?.[path] ?? "", matching)}</pre>`,
    )}</div>\n`;
  const pairs = alike.slice(0, MOST_PAIRS).map(({ share, sides }, index) => {
    const content = html`<summary>${printable(sides[0].name)} and ${printable(sides[1].name)}: ${percent(share)} alike</summary>
<div class="pair">${sides.map(side)}</div>`;
    return index < OPEN_PAIRS
      ? html`<details open>${content}</details>\n`
      : html`<details>${content}</details>\n`;
  });
  return html`<h2 id="alike">Alike submissions</h2>
<p>A pointer for a person: short programs can be alike by chance, and no mark was changed. The figure is how much of the shorter work is in the other, and the lines that match are marked.
${alike.length > MOST_PAIRS && `These are the closest ${MOST_PAIRS} of ${alike.length} pairs.`}</p>
${pairs}`;
}

function listing(text: string, matching: ReadonlySet<number>): Html[] {
  return printable(text)
    .trimEnd()
    .split("\n")
    .map((line, index) => (matching.has(index + 1) ? html`<mark>${line}</mark>\n` : html`${line}\n`));
}
