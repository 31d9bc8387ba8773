import { problem, required, validate, wholeNumber, type Fields, type Problem } from "cgi-helper";
import { MAX_DICE, MAX_SIDES, NotationError, parseNotation, type Notation } from "dice-roller";

/** From `roll`, or else from the beginner's `count` and `sides`. */
export function readRoll(fields: Fields): Notation | undefined {
  const isFilled = (name: string): boolean => Boolean(fields.get(name)?.trim());
  if (isFilled("roll") || !(isFilled("count") || isFilled("sides")))
    return validate(fields, { roll: required("Please say what to roll, such as 3d6.", notation) })?.roll;

  const answers = validate(fields, {
    count: wholeNumber({ min: 1, max: MAX_DICE }),
    sides: wholeNumber({ min: 2, max: MAX_SIDES }),
  });
  return answers && parseNotation(`${answers.count}d${answers.sides}`);
}

function notation(text: string): Notation | Problem {
  try {
    return parseNotation(text);
  } catch (error) {
    if (error instanceof NotationError) return problem(error.message);
    throw error;
  }
}
