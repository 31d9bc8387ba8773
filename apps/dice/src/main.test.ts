import { callApp } from "cgi-helper/testing";
import { expect, test } from "vitest";
import dice from "./main.ts";

test("the page draws the dice and the odds, and rolls again without the seed", async () => {
  const { body } = await callApp(dice, { query: { roll: "4d6dl1", seed: "1" } });
  expect([body.match(/class="die kept"/g).length, body.match(/class="die dropped"/g).length]).toEqual([3, 1]);
  expect(body).toMatch(
    /<input type="hidden" name="roll" value="4d6kh3">\n<button type="submit">Roll again.*from 3 to 18/s,
  );
});

test("where the odds would take long, it says so", async () => {
  expect((await callApp(dice, { query: { roll: "100d1000" } })).body).toContain("there is no chart");
});

test("a beginner's mistake is shown beside its own field", async () => {
  const { status, body } = await callApp(dice, { form: { roll: "", count: "2", sides: "six" } });
  expect([status, body.match(/id="field-\w+-problem"/g)]).toEqual([422, ['id="field-sides-problem"']]);
});
