import fc from "fast-check";
import { expect, test } from "vitest";
import {
  formatNotation,
  NotationError,
  oddsOf,
  parseNotation,
  rollDice,
  seededRandom,
  shuffled,
} from "./index.ts";

test.each([
  ["d20", "1d20"],
  [" 3 D 6 + 2 ", "3d6+2"],
  ["2d8+1d4−1", "2d8+1d4-1"],
  ["d%", "1d100"],
  ["4d6dl1", "4d6kh3"],
  ...["4d6k3", "4d6d1", "4d6-L", "4D6 − l", "4d6 k 3", "4d6 d1"].map((text) => [text, "4d6kh3"]),
  ["2d20k", "2d20kh1"],
  ["2d20-H+5", "2d20kl1+5"],
  ["5d6-L2-d4-1", "5d6kh3-1d4-1"],
  ["8d6d4", "8d6kh4"],
  ["4d6DH", "4d6kl3"],
  ["５－ｄ６", "-1d6+5"],
  ["100d1000", "100d1000"],
])("%s is %s", (text, plain) => {
  expect(formatNotation(parseNotation(text))).toBe(plain);
});

test.each([
  "",
  "7",
  "0d6",
  "d1",
  "d1001",
  "60d6+41d6",
  "4d6kh5",
  "4d6dl4",
  "3d6+",
  "3d6 2",
  "8d6 d4",
  "4d6k5",
  "4d6d4",
  "d6-L",
  "4d6+2-L",
  "4d6-",
  "d6++1",
  "d6+9999999",
])("%j is refused", (text) => {
  expect(() => parseNotation(text)).toThrow(NotationError);
});

test("any text gives a NotationError, or a notation that reads back the same", () =>
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom("d6", "2d4", "kh", "dl", ..."+-1 %dkL") }), (text) => {
      let notation;
      try {
        notation = parseNotation(text);
      } catch (error) {
        return void expect(error).toBeInstanceOf(NotationError);
      }
      expect(parseNotation(formatNotation(notation))).toEqual(notation);
    }),
    { seed: 1, numRuns: 3000 },
  ));

test.each(["3d6+2", "4d6kh3", "2d20kl1", "5d4kl2-2d3kh1", "d8-3d4kl2-1"])(
  "the odds of %s are those of trying every throw",
  (text) => {
    const notation = parseNotation(text);
    const throws = notation.groups.reduce((product, { count, sides }) => product * sides ** count, 1);
    const counts = new Map();
    for (let each = 0; each < throws; each++) {
      let rest = each;
      const { total } = rollDice(
        notation,
        (sides) => [(rest % sides) + 1, (rest = Math.floor(rest / sides))][0],
      );
      counts.set(total, (counts.get(total) ?? 0) + 1);
    }
    const { lowest, chances } = oddsOf(notation);
    expect(chances).toHaveLength(counts.size);
    chances.forEach((chance, index) => expect(chance).toBeCloseTo(counts.get(lowest + index) / throws, 12));
  },
);

test("odds that would take long are left out", () => {
  expect(
    ["100d6", "d1000", "100d1000", "100d20kh90"].map((text) => Boolean(oddsOf(parseNotation(text)))),
  ).toEqual([true, true, false, false]);
});

test("the first roll of neighbouring seeds is even, and so is a shuffle", () => {
  const chiSquared = (draw) => {
    const counts = new Map();
    for (let seed = 0; seed < 6000; seed++) {
      const key = draw(seededRandom(String(seed)));
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    expect(counts.size).toBe(6);
    return [...counts.values()].reduce((sum, count) => sum + (count - 1000) ** 2 / 1000, 0);
  };
  // The bound for five degrees of freedom at p = 0.001.
  expect(chiSquared((random) => random(6))).toBeLessThan(20.5);
  expect(chiSquared((random) => shuffled([1, 2, 3], random).join())).toBeLessThan(20.5);
});

test("a seed keeps its rolls, so that old links keep their characters", () => {
  const random = seededRandom("lecture");
  expect([6, 6, 20, 100, 1000].map(random)).toMatchInlineSnapshot(`
    [
      5,
      6,
      5,
      74,
      734,
    ]
  `);
});
