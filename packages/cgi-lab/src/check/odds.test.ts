import { expect, test } from "vitest";
import { judgeSample, oddsOfDice } from "./odds.ts";
import { Draw } from "./seed.ts";

const D6 = oddsOfDice(1, 6);

test("the odds are exact", () => {
  expect(oddsOfDice(3, 6).get(10)).toBeCloseTo(27 / 216, 12);
  expect(oddsOfDice(4, 6, 3).get(18)).toBeCloseTo(21 / 1296, 12);
});

test("a coin's unfair counts together have a chance below one in a billion", () => {
  const tosses = 200;
  let [chance, ofUnfair] = [0.5 ** tosses, 0];
  for (let heads = 0; heads <= tosses; chance *= (tosses - heads) / ++heads) {
    const sample = Array.from({ length: tosses }, (_, toss) => (toss < heads ? 1 : 2));
    if (judgeSample(sample, oddsOfDice(1, 2)) === "unfair") ofUnfair += chance;
  }
  expect(ofUnfair).toBeGreaterThan(0);
  expect(ofUnfair).toBeLessThan(1e-9);
});

test.each([
  ["fair", [1, 2, 3, 4, 5, 6], false],
  ["heavy at the top", [1, 2, 3, 4, 5, 6, 6], true],
  ["light at both ends", [1, 2, 2, 3, 3, 4, 4, 5, 5, 6], true],
  ["with a seventh face", [1, 2, 3, 4, 5, 6, 7], true],
])("2,000 rolls of a die that is %s", (_, faces, isUnfair) => {
  const draw = new Draw("dice");
  const sample = Array.from({ length: 2000 }, () => faces[draw.integer(0, faces.length - 1)]);
  expect(judgeSample(sample, D6) === "unfair").toBe(isUnfair);
});
