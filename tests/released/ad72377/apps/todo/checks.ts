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
  type Page,
} from "@cgi-lab/cli/checks";
import {
  addItem,
  expectHidden,
  expectId,
  expectNotStored,
  expectShown,
  firstId,
  logIn,
  newAccount,
  shows,
  signUp,
} from "./check-steps.ts";

const keeps = core(
  "After signing up, a visitor can add items, and sees them on the next visit.",
  async (visitor) => {
    await signUp(visitor);
    const texts = [await addItem(visitor), await addItem(visitor)];
    const page = await visitor.get();
    for (const text of texts)
      expectShown(page, text, "Log in at signup: send a cookie, and read it from HTTP_COOKIE.");
  },
  { weight: 2, withoutData: true },
);
const needs = [keeps];

const logsIn = core(
  "The right password opens the list from another browser, and nothing else does.",
  async (visitor) => {
    const account = await signUp(visitor);
    const text = await addItem(visitor);
    const wrong = { ...account, password: newAccount(visitor).password };
    const stranger = visitor.another();
    // A list that is open to all is another check's to report.
    const isPrivate = !shows(await stranger.get(), text);
    for (const action of isPrivate ? ["login", "signup"] : []) {
      await stranger.post({ action, ...wrong });
      const hint = action === "login" ? "Check the password." : "Refuse a name that is taken.";
      expectHidden(await stranger.get(), text, hint);
    }
    expectShown(
      await (await logIn(visitor, account)).get(),
      text,
      "Keep the list with the account, not the session.",
    );
  },
  { needs },
);

const edits = core(
  "An item can be changed and deleted by its id.",
  async (visitor) => {
    await signUp(visitor);
    const texts = [await addItem(visitor), await addItem(visitor)];
    const countOn = (page: Page): number => texts.filter((text) => shows(page, text)).length;
    const text = visitor.draw.word();

    await visitor.post({ action: "save", id: expectId(await visitor.get()), text });
    let page = expectShown(await visitor.get(), text, "Store the new text under the same id.");
    page.expect(
      countOn(page) === 1,
      "one item changed, and the other as it was",
      "Change only the item with that id.",
    );

    texts.push(text);
    await visitor.post({ action: "delete", id: expectId(page) });
    page = await visitor.get();
    page.expect(countOn(page) === 1, "one item left of two", "Remove only the item with that id.");
  },
  { needs },
);

export default [
  validHeader,
  offersForm("user", "password"),
  keeps,
  logsIn,
  edits,
  core(
    "Nobody else sees a visitor's list.",
    async (visitor) => {
      const { user } = await signUp(visitor);
      const text = await addItem(visitor);
      const query = new URLSearchParams({ user, id: firstId(await visitor.get()) ?? "" }).toString();
      const [stranger, member] = [visitor.another(), visitor.another()];
      await signUp(member);
      for (const other of [stranger, member]) {
        for (const page of [await other.get(), await other.despiteFaults().get(query)])
          expectHidden(page, text, "Show only the items of the user whom the session names.");
      }
    },
    { needs, weight: 2 },
  ),
  core(
    "An id that is not the visitor's own changes nothing.",
    async (visitor) => {
      await signUp(visitor);
      const text = await addItem(visitor);
      const id = expectId(await visitor.get());
      const other = visitor.another().despiteFaults();
      await signUp(other);
      for (const action of ["save", "delete"]) {
        await other.post({ action, id, text: visitor.draw.word() });
        expectShown(await visitor.get(), text, `Before you ${action} an item, see that it is this user's.`);
      }
    },
    { needs: [edits] },
  ),
  core(
    "The cookie is a random id, and does not just name the user.",
    async (visitor) => {
      const hint = "Make a new random id at each login, and keep on the server whose it is.";
      const victim = await signUp(visitor);
      const text = await addItem(visitor);
      const earlier = visitor.cookies();
      await visitor.post({ action: "logout" });
      const again = await logIn(visitor, victim);
      const lasting = new Map([...again.cookies()].filter(([name, value]) => earlier.get(name) === value));
      (await again.get()).expect(lasting.size < again.cookies().size, "a new cookie at each login", hint);

      const forger = visitor.another().despiteFaults();
      const { user } = await signUp(forger);
      if (shows(await forger.get(), text)) return;
      for (const [name, own] of forger.cookies()) {
        const previous = /^\d+$/.test(own) ? String(BigInt(own) - 1n) : undefined;
        forger.setCookie(name, lasting.get(name) ?? previous ?? own.replace(user, victim.user));
      }
      expectHidden(await forger.get(), text, `A visitor can write any cookie that they can guess. ${hint}`);
    },
    { needs },
  ),
  core(
    "Logging out ends the session, also for a copy of the cookie.",
    async (visitor) => {
      await signUp(visitor);
      const text = await addItem(visitor);
      const thief = visitor.copy();
      await visitor.post({ action: "logout" });
      if (shows(await visitor.another().get(), text)) visitor.skip("The list is shown without a login.");
      for (const each of [visitor, thief])
        expectHidden(await each.get(), text, "Delete the session on the server.");
    },
    { needs },
  ),
  core(
    "A password is not stored as it was typed.",
    async (visitor) => {
      const { password } = await signUp(visitor);
      const bytes = Buffer.from(password);
      const spellings = [password, bytes.toString("base64"), bytes.toString("hex")];
      await expectNotStored(
        visitor,
        spellings,
        "the password",
        "Store only a salted, slow hash, such as scrypt or bcrypt.",
      );
    },
    { needs },
  ),
  escapesMarkup(async (visitor, markup) => {
    const named = await visitor
      .another()
      .despiteFaults()
      .post({ action: "signup", ...newAccount(visitor), user: markup });
    visitor.forgetCookies();
    await signUp(visitor);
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
        expectShown(page, text, "Hold a lock from reading the list until it is written.");
    },
    { needs },
  ),
  hasPlainPage,
  answersHead,
  refusesOtherMethods,
];
