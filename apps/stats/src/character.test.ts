import { seededRandom } from "dice-roller";
import { expect, test } from "vitest";
import { rollCharacter } from "./character.ts";

test.each([
  ["3d6", 1 / 216],
  ["4d6-drop-lowest", 21 / 1296],
])("with %s, all sixes are this rare", (method, rarity) => {
  const { abilities, hitPoints } = rollCharacter(method, () => 6);
  expect([abilities[0].score, abilities[0].modifier, hitPoints]).toEqual([18, 4, 14]);
  expect(abilities[0].rarity).toBeCloseTo(rarity, 12);
});

test("a modifier is rounded down below zero too", () => {
  expect(rollCharacter("3d6", () => 1).abilities[0]).toMatchObject({ score: 3, modifier: -4 });
});

test("the standard array is shuffled", () => {
  const [one, other] = ["1", "2"].map((seed) =>
    rollCharacter("standard-array", seededRandom(seed)).abilities.map(({ score }) => score),
  );
  expect(one).not.toEqual(other);
  expect(one.sort((a, b) => b - a)).toEqual([15, 14, 13, 12, 10, 8]);
});
