import { UserError } from "@cgi-lab/cli/internal/base/user-error.ts";

export function isNumber(text: string): boolean {
  return /^\+?\d[\d.,' ’]*(e\+?\d+)?$/i.test(text);
}

/** Reads `10`, `10.00`, `7,5`, `1,000.00` or `1.000,00`. `where` names the cell, for an error. */
export function readPoints(text: string, where: string): number {
  const bare = text.replace(/[+' ’]/g, "");
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(bare))
    throw new UserError(
      `${where} is ${text}, which can be read in two ways. Write it with two decimals or none.`,
    );
  const [, whole = bare, decimals] = /^(.*)[.,]([\de]*)$/i.exec(bare) ?? [];
  const points = isNumber(text) ? Number(whole.replace(/[.,]/g, "") + (decimals ? `.${decimals}` : "")) : 0;
  if (points > 0) return points;
  throw new UserError(
    `${where} is ${text || "empty"}. The marks need a number of points above 0 to be scaled to.`,
  );
}

/** That of the first decimal among the values. Where there is none, semicolons go with a comma. */
export function decimalMarkOf(values: readonly string[], separator: string): string {
  const decimal = values.find((value) => /^\d+[.,]\d{1,2}$/.test(value));
  return (decimal?.includes(",") ?? separator === ";") ? "," : ".";
}
