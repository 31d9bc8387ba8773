import { expect, test } from "vitest";
import { headingsIn } from "./headings.ts";

test.each([
  ["\ufeff# addup: a form\r\n", ["addup-a-form"]],
  ["## 1. Read `QUERY_STRING`, _then_ [decode](x.md) it", ["1-read-query_string-then-decode-it"]],
  ["## Try it\n## Try it\n## Try it", ["try-it", "try-it-1", "try-it-2"]],
  ["## Größe &amp; `<b>`", ["größe--b"]],
  ["```sh\n# a comment\n```\n\nUnderlined\n---", ["underlined"]],
])("the anchors of %j are GitHub's", (page, anchors) => {
  expect(headingsIn(page).map(({ anchor }) => anchor)).toEqual(anchors);
});
