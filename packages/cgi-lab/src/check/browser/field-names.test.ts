import { expect, test } from "vitest";
import { parseDocument } from "../../base/document.ts";
import { fieldNamesIn, plausibleText } from "./field-names.ts";
import { formFor, formsIn, pairsOf, urlEncoded } from "./form.ts";

const formsOf = (markup) => formsIn(parseDocument(markup).elements, new URL("http://localhost/"));
const inputs = (names) => names.replace(/\S+/g, "<input name=$&>");

test.each([
  ["another spelling", "FirstNumber", inputs("x first_number"), "first_number", ""],
  ["PHP's brackets", "computer", '<select name="computer[]"></select>', "computer[]", ""],
  ["a longer name", "name", inputs("city guest_name"), "guest_name", ""],
  ["the type", "password", "<input name=a><input name=pw type=password>", "pw", ""],
  ["a text area", "message", "<input name=a><textarea name=b></textarea>", "b", ""],
  ["a shared word", "FirstNumber SecondNumber", inputs("num1 num2"), "num1 num2", ""],
  ["the place alone", "FirstNumber SecondNumber", inputs("x email y"), "x y", "FirstNumber SecondNumber"],
  ["nothing, with too few fields", "student computer", inputs("phone"), "", ""],
  ["nothing, in a hidden field", "name", "<input type=hidden name=form_name>", "", ""],
])("a field is known by %s", (_, wanted, fields, own, guessed) => {
  const found = fieldNamesIn(formsOf(`<form>${fields}`)[0], wanted.split(" "));
  expect([[...found.ownNames.values()].join(" "), found.guessed.join(" ")]).toEqual([own, guessed]);
});

test.each([
  ["message", "Something"],
  ["hotel", "Something"],
  ["opinion", "Something"],
  ["op", "+"],
  ["userAge", "21"],
  ["num3", "0"],
  ["e-mail", "guest@example.org"],
  ["deleteId", ""],
])("an added field %s gets %j", (name, text) => {
  expect(plausibleText({ name: "input", attributes: { name }, text: "" })).toBe(text);
});

test.each([
  ["<textarea name=a>\nb</textarea><input type=hidden name=c>", "a=b&c="],
  ["<select name=a><option>x<option selected>y</select>", "a=y"],
  ["<select name=a><option>x<option>y</select><select multiple name=b><option>z</select>", "a=x"],
  ['<select name=a><option value="" selected>Please select<option>y</select>', "a=y"],
  ["<input type=radio name=a value=minus checked><input type=radio name=a value=plus>", "a=plus"],
  [
    "<input type=checkbox name=a><input type=checkbox name=b required><input type=checkbox name=c checked>",
    "b=on&c=on",
  ],
  ["<input type=submit name=a value=Preview><button name=a value=go>Go</button>", "a=go"],
])("the form %s sends %s", (fields, sent) => {
  expect(urlEncoded(pairsOf(formsOf(`<form>${fields}`)[0], {}, () => ""))).toBe(sent);
});

test("of two forms, the one whose button sends the value is chosen", () => {
  const forms = formsOf(
    ["login", "signup"]
      .map((to) => `<form><input name=user><button name=do value=${to}></button></form>`)
      .join(""),
  );
  expect(formFor({ user: "a", do: "signup" }, forms)).toBe(forms[1]);
  expect(formFor({ do: "add" }, forms)).toBeUndefined();
});
