import { browse } from "cgi-helper/testing";
import { expect, test } from "vitest";
import todo from "./main.ts";

const password = "open sesame ";
const signUp = (browser, user) => browser.post({ action: "signup", user, password });

test("a name is one name however it is spelt, but a password is exact", () =>
  browse(todo, async (zoe) => {
    await signUp(zoe, "Zoë Strauß");
    const logIn = (user, password) => zoe.another().post({ action: "login", user, password });
    expect((await logIn(" ZOE\u0308 STRAUSS ", password)).body).toContain("To do for Zoë Strauß");
    expect((await logIn("Zoë Strauß", password.trim())).status).toBe(422);
    expect((await signUp(zoe.another(), "zoë strauss")).body).toContain("That name is taken.");
  }));

test("of two who sign up at once, one gets the name", () =>
  browse(todo, async (twin) => {
    const pages = await Promise.all([signUp(twin, "Twin"), signUp(twin.another(), "Twin")]);
    expect(pages.map(({ status }) => status).sort()).toEqual([200, 422]);
  }));

test("a GET changes nothing, and neither does a POST with no session or no action", () =>
  browse(todo, async (ada) => {
    await signUp(ada, "Ada");
    expect((await ada.get("?action=add&text=Smuggled")).status).toBe(200);
    expect((await ada.another().post({ action: "add", text: "Smuggled" })).status).toBe(403);
    expect((await ada.post({ text: "Smuggled" })).status).toBe(422);
    expect((await ada.get()).body).not.toContain("Smuggled");
  }));

test("the message after a change is shown once", () =>
  browse(todo, async (ada) => {
    await signUp(ada, "Ada");
    expect((await ada.post({ action: "add", text: "Milk" })).body).toContain("Added.");
    expect((await ada.get()).body).not.toContain("Added.");
  }));
