// What the checks do again and again.
import type { Page, Visitor } from "@cgi-lab/cli/checks";

interface Account {
  user: string;
  password: string;
}

export function newAccount({ draw }: Visitor): Account {
  return { user: draw.word().toLowerCase(), password: `${draw.word()}-${draw.word()}7` };
}

export async function signUp(visitor: Visitor, account = newAccount(visitor)): Promise<Account> {
  await visitor.post({ action: "signup", ...account });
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
    page.fail("an id for each item", "Give it in a link ?id=… or in a hidden field named id.")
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
