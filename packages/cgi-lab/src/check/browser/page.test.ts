import { expect, test } from "vitest";
import { Page } from "./page.ts";

function pageOf(markup) {
  const response = { status: 200, headers: [["Content-Type", "text/html"]], body: Buffer.from(markup) };
  return new Page({ request: "GET" }, response, {
    address: new URL("http://localhost/"),
    wasRedirected: false,
  });
}

test.each([
  ["<p>3 and -4.5</p>", [3, -4.5]],
  ["<input value=5><p>3</p>", [3, 5]],
  ["<input readonly value=5><input readonly value=6>", [5, 6]],
  ["<input type=hidden value=5>", []],
  ["<input value=6s7eri25><input value=3d6><input value=0x10><input>", []],
  ['<input value=" -4.5 "><input value=.5><input value=1e3>', [-4.5, 0.5, 1000]],
])("each number shown in %s counts once", (markup, numbers) => {
  expect(pageOf(markup).numbers).toEqual(numbers);
});

test.each([
  ["Tea: 3", "tea: 3", true],
  ["tea: 3. Coffee: 1", "tea: 3", true],
  ["tea: 33, green tea: 3.0", "tea: 3", true],
  ["tea: 33", "tea: 3", false],
  ["tea: 3.5", "tea: 3", false],
  ["tea: 3,000", "tea: 3", false],
  ["13 cups", "3 cups", false],
  ["teapot (a+b) é", "pot (a+b) É", true],
])("%j shows %j: %s", (markup, text, isShown) => {
  expect(pageOf(markup).shows(text)).toBe(isShown);
});
