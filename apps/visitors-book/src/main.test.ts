import { callApp } from "cgi-helper/testing";
import { expect, test } from "vitest";
import book from "./main.ts";

test("a signature leads on to the greeting", async () => {
  const { status, headers } = await callApp(book, { form: { PersName: " Zoë ", FamName: "Byron" } });
  expect([status, headers.get("Location")]).toEqual([303, "/cgi-bin/test.cgi?visitor=1&PersName=Zo%C3%AB"]);
  expect((await callApp(book, { query: "visitor=1&PersName=Zo%C3%AB" })).body).toMatch(
    /Hello, Zoë!.*visitor number 1.*call again/s,
  );
});

test.each([
  ["", "Please give your family name"],
  ["x".repeat(101), "100 characters"],
])("a wrong name gets thanks and the form: %#", async (FamName, why) => {
  const { status, body } = await callApp(book, { form: { PersName: "Ada", FamName } });
  expect(status).toBe(422);
  expect(body).toMatch(new RegExp(`Thank you for coming.*${why}`, "s"));
});
