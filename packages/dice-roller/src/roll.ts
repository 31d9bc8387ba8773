import type { Group, Notation } from "./notation.ts";
import type { Random } from "./random.ts";

export interface Die {
  sides: number;
  value: number;
  kept: boolean;
  sign: 1 | -1;
}

export interface Roll {
  dice: Die[];
  total: number;
}

export function rollDice({ groups, modifier }: Notation, random: Random): Roll {
  const dice = groups.flatMap((group) => rollGroup(group, random));
  const total = dice.reduce((sum, die) => (die.kept ? sum + die.sign * die.value : sum), modifier);
  return { dice, total };
}

function rollGroup({ sign, count, sides, keep, from }: Group, random: Random): Die[] {
  const dice = Array.from({ length: count }, () => ({ sides, value: random(sides), kept: false, sign }));
  const bestFirst = [...dice].sort((a, b) => (from === "highest" ? b.value - a.value : a.value - b.value));
  for (const die of bestFirst.slice(0, keep)) die.kept = true;
  return dice;
}
