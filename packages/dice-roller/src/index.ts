export {
  formatNotation,
  MAX_DICE,
  MAX_SIDES,
  NotationError,
  parseNotation,
  type Notation,
} from "./notation.ts";
export { chanceOfAtLeast, oddsOf, type Odds } from "./odds.ts";
export { newSeed, seededRandom, shuffled, type Random } from "./random.ts";
export { rollDice, type Die, type Roll } from "./roll.ts";
