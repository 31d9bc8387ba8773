import { createHash } from "node:crypto";
import {
  answersHead,
  core,
  escapesMarkup,
  extra,
  hasPlainPage,
  offersForm,
  refusesOtherMethods,
  validHeader,
} from "@cgi-lab/cli/checks";
import {
  addItem,
  expectEditing,
  expectHidden,
  expectHiddenPassword,
  expectId,
  expectLoggingOut,
  expectNotStored,
  expectOnlyRightPassword,
  expectOwnIdsOnly,
  expectPrivateList,
  expectRandomCookie,
  expectShown,
  firstId,
  newAccount,
  signUp,
} from "./check-steps.ts";

const keeps = core(
  "After signing up, a visitor can add items, and sees them on the next visit.",
  async (visitor) => {
    await signUp(visitor);
    const texts = [await addItem(visitor), await addItem(visitor)];
    const page = await visitor.get();
    const hint = `The item is missing. Perhaps the sign-up failed, the session was lost, or the item was not stored. ${visitor.howTo("keep a session")}`;
    for (const text of texts) expectShown(page, text, hint);
  },
  { weight: 2, withoutData: true, lesson: "Start a session" },
);
const needs = [keeps];
const SESSION = { needs, lesson: "Start a session" };
const PASSWORD = { lesson: "Check the password" };
const LIST = { needs, lesson: "Keep each list private" };
const edits = core("An item can be changed and deleted by its id.", expectEditing, LIST);

export default [
  validHeader,
  offersForm("user", "password"),
  keeps,
  core(
    "The right password opens the list from another browser, and nothing else does.",
    expectOnlyRightPassword,
    { ...PASSWORD, needs },
  ),
  edits,
  core("Nobody else sees a visitor's list.", expectPrivateList, { ...LIST, weight: 2 }),
  core("An id that is not the visitor's own changes nothing.", expectOwnIdsOnly, LIST),
  core("The cookie is a random id, and does not just name the user.", expectRandomCookie, SESSION),
  core("Logging out ends the session, also for a copy of the cookie.", expectLoggingOut, SESSION),
  core("A password is not stored as it was typed.", expectHiddenPassword, PASSWORD),
  escapesMarkup(async (visitor, markup) => {
    const named = await visitor.post({ action: "signup", ...newAccount(visitor), user: markup });
    // Such a name may be refused.
    if (!named.hasField("text")) {
      visitor.forgetCookies();
      await signUp(visitor);
    }
    await visitor.post({ action: "add", text: markup });
    const list = await visitor.get();
    return [named, list, await visitor.get(`id=${encodeURIComponent(firstId(list) ?? "")}`)];
  }, needs),

  extra(
    "A name that is taken, in any letter case, or a password under 8 characters, gets status 422.",
    async (visitor) => {
      const short = await visitor.post({ action: "signup", ...newAccount(visitor), password: "Seven-7" });
      short.expectStatus(422, "Check the length before you store.");
      const { user, password } = await signUp(visitor.another());
      const twin = await visitor.post({ action: "signup", user: user.toUpperCase(), password });
      twin.expectStatus(422, "Compare names in small letters.");
    },
    { needs },
  ),
  extra(
    "A wrong name and a wrong password get the same message, with status 422. A space counts in a password.",
    async (visitor) => {
      const [account, unknown] = [newAccount(visitor), newAccount(visitor)];
      await signUp(visitor.another(), { ...account, password: `${account.password} ` });
      const wrongPassword = await visitor.post({ action: "login", ...account });
      wrongPassword.expectStatus(
        422,
        "Take a password exactly as it was typed, and refuse a wrong one with 422.",
      );
      const wrongName = (await visitor.post({ action: "login", ...unknown })).expectStatus(
        422,
        "Refuse it with 422.",
      );
      const isSame = wrongName.text.replaceAll(unknown.user, account.user) === wrongPassword.text;
      wrongName.expect(isSame, wrongPassword.text, "Do not tell which of the two was wrong.");
    },
    { needs },
  ),
  extra(
    "The hash of a password has a salt.",
    async (visitor) => {
      const { password } = await signUp(visitor);
      const hashes = ["md5", "sha1", "sha256", "sha512"].flatMap((name) =>
        (["hex", "base64"] as const).map((encoding) => createHash(name).update(password).digest(encoding)),
      );
      await expectNotStored(
        visitor,
        hashes,
        "the password's bare hash",
        "Hash it with random bytes of its own.",
      );
    },
    { needs },
  ),
  extra(
    "A change is answered by a redirect, and ?id= shows the item's form, filled in.",
    async (visitor) => {
      await signUp(visitor);
      const text = await addItem(visitor);
      const id = expectId(await visitor.get());
      for (const done of [["on"], []]) {
        const saved = await visitor.post({ action: "save", id, text, done });
        saved.expect(saved.wasRedirected, "a redirect after the POST", "Answer with status 303.");
        const form = await visitor.get(`id=${encodeURIComponent(id)}`);
        form.expect(
          form.values("text").includes(text) && form.values("done").length === done.length,
          `text=${text}, with done ${done.length > 0 ? "ticked" : "not ticked"}`,
          "Fill the form in from what is stored. A box that is not ticked sends nothing.",
        );
      }
    },
    { needs: [edits] },
  ),
  extra(
    "The cookie is HttpOnly and SameSite, and a POST from another site gets status 403.",
    async (visitor) => {
      await signUp(visitor);
      const isGuarded = visitor.cookieLines.some(
        (line) => /; *HttpOnly/i.test(line) && /SameSite=(Lax|Strict)/i.test(line),
      );
      (await visitor.get()).expect(
        isGuarded,
        "Set-Cookie with HttpOnly and SameSite=Lax",
        "Add both to the cookie.",
      );
      const text = visitor.draw.word();
      const headers = { Origin: "https://elsewhere.example", "Sec-Fetch-Site": "cross-site" };
      const hint = "Look at HTTP_SEC_FETCH_SITE or HTTP_ORIGIN before you change anything.";
      (await visitor.post({ action: "add", text }, { headers })).expectStatus(403, hint);
      expectHidden(await visitor.get(), text, hint);
    },
    { needs },
  ),
  extra(
    "No item is lost when posts come at the same time.",
    async (visitor) => {
      await signUp(visitor);
      const texts = await Promise.all(Array.from({ length: 8 }, () => addItem(visitor)));
      const page = await visitor.get();
      for (const text of texts)
        expectShown(
          page,
          text,
          `An item is missing. Probably two requests used the list at once. ${visitor.howTo("lock a file")}`,
        );
    },
    { needs },
  ),
  hasPlainPage,
  answersHead,
  refusesOtherMethods,
];
