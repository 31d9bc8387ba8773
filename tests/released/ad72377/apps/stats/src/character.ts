import {
  chanceOfAtLeast,
  oddsOf,
  parseNotation,
  rollDice,
  shuffled,
  type Die,
  type Random,
} from "dice-roller";

/** The first is the default. */
export const METHODS = ["4d6-drop-lowest", "3d6", "standard-array"] as const;
export type Method = (typeof METHODS)[number];

const ABILITIES = ["strength", "dexterity", "constitution", "intelligence", "wisdom", "charisma"];
const STANDARD_ARRAY = [15, 14, 13, 12, 10, 8];

export interface Ability {
  name: string;
  score: number;
  modifier: number;
  /** Empty for the standard array. */
  dice: Die[];
  /** The chance of rolling this score or better. The standard array is measured against the default method. */
  rarity: number;
}

export interface Character {
  abilities: Ability[];
  hitPoints: number;
}

export function rollCharacter(method: Method, random: Random): Character {
  const notation = parseNotation(method === "3d6" ? "3d6" : "4d6dl1");
  const odds = oddsOf(notation);
  const dealt = method === "standard-array" ? shuffled(STANDARD_ARRAY, random) : [];

  const abilities = ABILITIES.map((name, index): Ability => {
    const given = dealt[index];
    const { total: score, dice } = given ? { total: given, dice: [] } : rollDice(notation, random);
    return {
      name,
      score,
      dice,
      modifier: Math.floor((score - 10) / 2),
      rarity: odds ? chanceOfAtLeast(odds, score) : 1,
    };
  });
  const constitution = abilities.find(({ name }) => name === "constitution");
  return { abilities, hitPoints: 10 + (constitution?.modifier ?? 0) };
}
