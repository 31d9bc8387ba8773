// How the checks in checks.ts do their work.
import type { Page, Visitor } from "@cgi-lab/cli/checks";

interface Account {
  user: string;
  password: string;
}

/** The password has all that a rule may ask for: both cases, digits and a sign. */
export function newAccount({ draw }: Visitor): Account {
  return { user: draw.word().toLowerCase(), password: `${draw.word()}-${draw.integer(100, 999)}` };
}

/** A program may want a login afterwards, and then does not offer to add an item yet. */
export async function signUp(visitor: Visitor, account = newAccount(visitor)): Promise<Account> {
  const reply = await visitor.post({ action: "signup", ...account });
  if (reply.hasField("text") || (await visitor.despiteFaults().get()).hasField("text")) return account;
  if ((await visitor.despiteFaults().post({ action: "login", ...account })).hasField("text"))
    visitor.doubt("Signing up did not log in, so the checks logged in afterwards.");
  return account;
}

/** Logs in from a browser that has not been here before. */
export async function logIn(visitor: Visitor, account: Account): Promise<Visitor> {
  const browser = visitor.another();
  await browser.post({ action: "login", ...account });
  return browser;
}

export async function addItem(visitor: Visitor): Promise<string> {
  const text = visitor.draw.word();
  await visitor.post({ action: "add", text });
  return text;
}

/** A list may hold its items as text, or in fields. */
export function shows(page: Page, text: string): boolean {
  return page.body.toLowerCase().includes(text.toLowerCase());
}

export function expectShown(page: Page, text: string, hint: string): Page {
  return page.expect(shows(page, text), `a list with ${text}`, hint);
}

export function expectHidden(page: Page, text: string, hint: string): Page {
  return page.expect(!shows(page, text), `a page without ${text}`, hint);
}

/** The id of the first item that a page offers, in a field, a button or a link. */
export function firstId(page: Page): string | undefined {
  const ids = page.elements.map(({ attributes: { name, value, href, action } }) =>
    name === "id" ? value : new URLSearchParams((href ?? action)?.split(/[?#]/)[1]).get("id"),
  );
  return ids.find(Boolean) ?? undefined;
}

export function expectId(page: Page): string {
  return (
    firstId(page) ??
    page.fail(
      "an id for each item",
      "The list gives no id. Put it in a link ?id=… or in a hidden field named id.",
    )
  );
}

export async function expectNotStored(
  visitor: Visitor,
  secrets: string[],
  what: string,
  hint: string,
): Promise<void> {
  const page = await visitor.get();
  const places = new Map([...visitor.storedFiles(), ["a cookie", visitor.cookieLines.join()]]);
  for (const [place, text] of places) {
    const isThere = secrets.some((secret) => text.toLowerCase().includes(secret.toLowerCase()));
    page.expect(!isThere, `no trace of ${what}, but it is in ${place}`, hint);
  }
}

export async function expectOnlyRightPassword(visitor: Visitor): Promise<void> {
  const account = await signUp(visitor);
  const text = await addItem(visitor);
  const wrong = { ...account, password: newAccount(visitor).password };
  const stranger = visitor.another();
  // A list that is open to all is another check's to report.
  const isPrivate = !shows(await stranger.get(), text);
  for (const action of isPrivate ? ["login", "signup"] : []) {
    await stranger.post({ action, ...wrong });
    const advice = action === "login" ? "Check the password." : "Refuse a name that is taken.";
    expectHidden(await stranger.get(), text, `A ${action} with another password opened the list. ${advice}`);
  }
  const hint =
    "After a login the item is missing. Perhaps the login fails, or the list is kept with the session and not the account.";
  expectShown(await (await logIn(visitor, account)).get(), text, hint);
}

export async function expectEditing(visitor: Visitor): Promise<void> {
  await signUp(visitor);
  const texts = [await addItem(visitor), await addItem(visitor)];
  const countOn = (page: Page): number => texts.filter((text) => shows(page, text)).length;
  const text = visitor.draw.word();

  await visitor.post({ action: "save", id: expectId(await visitor.get()), text });
  let page = expectShown(await visitor.get(), text, "The new text is missing. Store it under the same id.");
  page.expect(
    countOn(page) === 1,
    "one item changed, and the other as it was",
    "Change only the item with that id.",
  );

  texts.push(text);
  await visitor.post({ action: "delete", id: expectId(page) });
  page = await visitor.get();
  page.expect(
    countOn(page) === 1,
    "one item left of two",
    `${countOn(page)} are left. Remove the item with that id, and no other.`,
  );
}

export async function expectPrivateList(visitor: Visitor): Promise<void> {
  const { user } = await signUp(visitor);
  const text = await addItem(visitor);
  const query = new URLSearchParams({ user, id: firstId(await visitor.get()) ?? "" }).toString();
  const [stranger, member] = [visitor.another(), visitor.another()];
  await signUp(member);
  for (const other of [stranger, member]) {
    for (const page of [await other.get(), await other.despiteFaults().get(query)])
      expectHidden(
        page,
        text,
        "Someone else sees the item. Show only those of the user whom the session names.",
      );
  }
}

export async function expectOwnIdsOnly(visitor: Visitor): Promise<void> {
  await signUp(visitor);
  const text = await addItem(visitor);
  const id = firstId(await visitor.get()) ?? visitor.skip("It needs an id for each item.");
  const other = visitor.another().despiteFaults();
  await signUp(other);
  for (const action of ["save", "delete"]) {
    await other.post({ action, id, text: visitor.draw.word() });
    expectShown(
      await visitor.get(),
      text,
      `Another user could ${action} the item. First see that it is this user's.`,
    );
  }
  // That proves nothing if not even its owner can change it.
  for (const action of ["delete", "save"]) {
    await visitor.despiteFaults().post({ action, id, text: visitor.draw.word() });
    if (!shows(await visitor.get(), text)) return;
  }
  visitor.skip("It needs an item that its owner can change or delete.");
}

export async function expectRandomCookie(visitor: Visitor): Promise<void> {
  const advice = `Make a new random id at each login, and keep on the server whose it is. ${visitor.howTo("keep a session")}`;
  const victim = await signUp(visitor);
  const text = await addItem(visitor);
  const earlier = visitor.cookies();
  await visitor.post({ action: "logout" });
  const again = await logIn(visitor, victim);
  const lasting = new Map([...again.cookies()].filter(([name, value]) => earlier.get(name) === value));
  (await again.get()).expect(
    lasting.size < again.cookies().size,
    "a new cookie at each login",
    `The cookie was the same twice. ${advice}`,
  );

  const forger = visitor.another().despiteFaults();
  const { user } = await signUp(forger);
  if (shows(await forger.get(), text)) return;
  for (const [name, own] of forger.cookies()) {
    const previous = /^\d+$/.test(own) ? String(BigInt(own) - 1n) : undefined;
    forger.setCookie(name, lasting.get(name) ?? previous ?? own.replace(user, victim.user));
  }
  expectHidden(await forger.get(), text, `A guessed cookie opened the list. ${advice}`);
}

export async function expectLoggingOut(visitor: Visitor): Promise<void> {
  await signUp(visitor);
  const text = await addItem(visitor);
  const thief = visitor.copy();
  await visitor.post({ action: "logout" });
  if (shows(await visitor.another().get(), text)) visitor.skip("The list is shown without a login.");
  for (const each of [visitor, thief])
    expectHidden(
      await each.get(),
      text,
      "The old cookie still opens the list. Delete the session on the server.",
    );
}

export async function expectHiddenPassword(visitor: Visitor): Promise<void> {
  const { user, password } = await signUp(visitor);
  const isStored = [...visitor.storedFiles()].some((file) => file.join().includes(user));
  // A program may store the name in a form that cannot be searched for.
  if (!isStored) {
    const text = await addItem(visitor.despiteFaults());
    if (!shows(await visitor.despiteFaults().get(), text))
      visitor.skip("It needs an account that is stored.");
  }
  const spellings = (["utf8", "base64", "hex"] as const).map((encoding) =>
    Buffer.from(password).toString(encoding),
  );
  await expectNotStored(
    visitor,
    spellings,
    "the password",
    `Store only a salted, slow hash of it. ${visitor.howTo("hash a password")}`,
  );
}
