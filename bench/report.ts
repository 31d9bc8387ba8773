/** One comparison: two figures from the same run, and what their ratio should be. */
export interface Row {
  measure: string;
  figure: number;
  against: number;
  unit: string;
  atMost?: number;
  atLeast?: number;
}

/** A Markdown table. */
export function formatRows(rows: Row[]): string {
  const head = ["measure", "figure", "against", "ratio", "target"];
  const body = rows.map((row) => [
    row.measure,
    `${rounded(row.figure)} ${row.unit}`,
    `${rounded(row.against)} ${row.unit}`,
    `${(row.figure / row.against).toFixed(2)}×`,
    verdict(row),
  ]);
  const widths = head.map((_, at) => Math.max(...[head, ...body].map((cells) => cells[at]?.length ?? 0)));
  return [head, widths.map((width) => "-".repeat(width)), ...body]
    .map((cells) => `| ${cells.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join(" | ")} |`)
    .join("\n");
}

function verdict({ figure, against, atMost, atLeast }: Row): string {
  const ratio = figure / against;
  if (atMost !== undefined) return `≤ ${atMost}: ${ratio <= atMost ? "met" : "missed"}`;
  if (atLeast !== undefined) return `≥ ${atLeast}: ${ratio >= atLeast ? "met" : "missed"}`;
  return "none";
}

function rounded(figure: number): string {
  return figure < 100 ? figure.toFixed(1) : Math.round(figure).toLocaleString("en");
}
