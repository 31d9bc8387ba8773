import { randomUUID } from "node:crypto";
import { jsonFolder, oneOf, required, text, ticked, validate, type Fields, type JsonFile } from "cgi-helper";

export interface Item {
  id: string;
  text: string;
  done: boolean;
}

const lists = jsonFolder<Item[]>("todo-lists", []);
const RULES = { text: required("Please say what is to be done.", text({ max: 200 })), done: ticked() };

/** Each user has a file of their own, so no id can reach another user's item. */
export function listOf(user: string): JsonFile<Item[]> {
  return lists.file(user);
}

/** Gives a message for the next page, or nothing if the form must be mended. */
export async function changeList(user: string, fields: Fields): Promise<string | undefined> {
  const action = validate(fields, { action: oneOf(["add", "save", "delete"]) })?.action;
  if (!action) return undefined;
  const list = listOf(user);
  const id = fields.get("id");
  if (action !== "add" && !list.read().some((item) => item.id === id)) return "That is not on your list.";

  if (action === "delete") {
    await list.update((items) => items.filter((item) => item.id !== id));
    return "Deleted.";
  }
  const typed = validate(fields, RULES);
  if (!typed) return undefined;
  if (action === "add") {
    await list.update((items) => [...items, { id: randomUUID(), ...typed }]);
    return "Added.";
  }
  await list.update((items) => items.map((item) => (item.id === id ? { ...item, ...typed } : item)));
  return "Saved.";
}
