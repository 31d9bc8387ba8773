import { problem, validate, type Fields, type Problem, type Rule } from "cgi-helper";
import { MAX_DICE, MAX_SIDES, NotationError, parseNotation, type Notation } from "dice-roller";

/** From `roll`, or else from the beginner's `count` and `sides`. */
export function readRoll(fields: Fields): Notation | undefined {
  const isFilled = (name: string): boolean => Boolean(fields.get(name)?.trim());
  if (isFilled("roll") || !(isFilled("count") || isFilled("sides")))
    return validate(fields, { roll: notation })?.roll;

  const answers = validate(fields, {
    count: wholeNumber("the number of dice", 1, MAX_DICE),
    sides: wholeNumber("the number of sides", 2, MAX_SIDES),
  });
  return answers && parseNotation(`${answers.count}d${answers.sides}`);
}

function notation(text: string): Notation | Problem {
  if (text === "") return problem("Please say what to roll, such as 3d6.");
  try {
    return parseNotation(text);
  } catch (error) {
    if (error instanceof NotationError) return problem(error.message);
    throw error;
  }
}

function wholeNumber(what: string, least: number, most: number): Rule<number> {
  return (text) => {
    const digits = text.normalize("NFKC").replace(/^1[,. ]000$/, "1000");
    const number = /^\+?\d+$/.test(digits) ? Number(digits) : NaN;
    return number >= least && number <= most
      ? number
      : problem(`Give ${what} as a whole number from ${least} to ${most}.`);
  };
}
