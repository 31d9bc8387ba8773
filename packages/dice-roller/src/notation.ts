export const MAX_DICE = 100;
export const MAX_SIDES = 1000;
const MAX_MODIFIER = 1_000_000;

/** Dice of one kind, such as the `4d6kh3` in `4d6kh3+2`. */
export interface Group {
  sign: 1 | -1;
  count: number;
  sides: number;
  /** How many of the dice count, and from which end. */
  keep: number;
  from: "highest" | "lowest";
}

export interface Notation {
  groups: Group[];
  modifier: number;
}

/** Its message tells a player what to mend. */
export class NotationError extends Error {}

/** Reads notation such as `d20`, `2d8 + 1d4 - 1`, `d%` or `4d6kh3`, which is also `4d6k3`, `4d6d1` and `4d6-L`. */
export function parseNotation(text: string): Notation {
  if (text.length > 1000) throw new NotationError("That roll is too long to read.");
  const plain = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\u2212\u2013]/g, "-");
  // In a typed URL + means a space. Without this, 3d6+2 would roll 3d62, and 8d6+d4 would drop four dice.
  if (/\d\s+\d/.test(plain) || /d\s*(\d+|%)\s+d\s*(?!1\b)\d/.test(plain))
    throw new NotationError("Put + or - between the numbers. In a URL, write + as %2B.");

  const notation: Notation = { groups: [], modifier: 0 };
  for (const term of plain.replace(/\s/g, "").split(/(?=\+|-(?![hl]))/)) {
    if (/^[+-]?\d+$/.test(term)) notation.modifier += Number(term);
    else notation.groups.push(parseGroup(term));
  }

  const dice = notation.groups.reduce((sum, group) => sum + group.count, 0);
  if (dice === 0) throw new NotationError("There are no dice in that roll. Try 3d6+2.");
  if (dice > MAX_DICE) throw new NotationError(`Roll at most ${MAX_DICE} dice at once.`);
  if (!(Math.abs(notation.modifier) <= MAX_MODIFIER))
    throw new NotationError("Add or take away at most a million.");
  return notation;
}

function parseGroup(term: string): Group {
  const match = /^([+-]?)(\d*)d(\d+|%)(?:([kd-])([hl]?)(\d*))?$/.exec(term);
  if (!match) throw new NotationError(`“${term}” is not dice notation. Try d20, 3d6+2 or 4d6kh3.`);
  const [, sign, countText, sidesText, action, end, amountText] = match;
  const count = Number(countText || 1);
  const sides = sidesText === "%" ? 100 : Number(sidesText);
  const amount = Number(amountText || 1);
  const keep = action === "k" ? amount : action ? count - amount : count;

  if (count < 1) throw new NotationError("Roll at least one die of each kind.");
  if (sides < 2 || sides > MAX_SIDES) throw new NotationError(`A die has from 2 to ${MAX_SIDES} sides.`);
  if (keep < 1 || keep > count)
    throw new NotationError(`“${term}” must keep from 1 to ${count} of its dice.`);
  // Dropping the highest is keeping the lowest. With no end named, the best dice stay.
  const keepsLowest = action === "k" ? end === "l" : end === "h";
  return {
    sign: sign === "-" ? -1 : 1,
    count,
    sides,
    keep,
    from: keepsLowest && keep < count ? "lowest" : "highest",
  };
}

export function formatNotation({ groups, modifier }: Notation): string {
  const terms = groups.map(({ sign, count, sides, keep, from }) => {
    const kept = keep < count ? `k${from.charAt(0)}${keep}` : "";
    return `${sign < 0 ? "-" : "+"}${count}d${sides}${kept}`;
  });
  if (modifier !== 0) terms.push(`${modifier < 0 ? "-" : "+"}${Math.abs(modifier)}`);
  return terms.join("").replace(/^\+/, "");
}
