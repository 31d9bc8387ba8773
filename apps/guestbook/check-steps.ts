// How the checks in checks.ts do their work.
import { setTimeout as pause } from "node:timers/promises";
import type { Page, Visitor } from "@cgi-lab/cli/checks";

interface Entry extends Record<string, string> {
  name: string;
  message: string;
}

export function newEntry({ draw }: Visitor): Entry {
  return { name: draw.word(), message: `${draw.word()} ${draw.word().toLowerCase()}` };
}

/** The book as the next person to come by sees it: the page, wherever on the site, that has these words. */
export function readBook(visitor: Visitor, words: string): Promise<Page> {
  visitor.forgetCookies();
  return visitor.find((page) => page.shows(words));
}

/** For the checks that are not about where the book is shown: the reply to the next guest will do too. */
export async function readBookOrReply(visitor: Visitor, words: string): Promise<Page> {
  const page = await readBook(visitor, words);
  if (page.shows(words)) return page;
  const reply = await visitor.despiteFaults().enter(newEntry(visitor));
  return reply.shows(words) ? reply : page;
}

/** Posts three entries. A book that goes by the second cannot tell quick posts apart, so it gets slow ones too. */
export async function signThrice(
  visitor: Visitor,
  read: typeof readBook,
  isRight: (page: Page, entries: Entry[]) => boolean,
): Promise<[Page, Entry[]]> {
  for (let milliseconds = 0; ; milliseconds = 1100) {
    // Neither first nor last in the alphabet comes last, so that sorting by the text cannot pass.
    const entries = ["A", "Z", "M"].map((letter) => ({
      ...newEntry(visitor),
      message: `${letter}${newEntry(visitor).message.toLowerCase()}`,
    }));
    for (const entry of entries) {
      await pause(milliseconds);
      visitor.forgetCookies();
      await visitor.enter(entry);
    }
    const page = await read(visitor, entries[2]?.message ?? "");
    const showsAny = entries.some(({ message }) => page.shows(message));
    if (milliseconds > 0 || !showsAny || isRight(page, entries)) return [page, entries];
  }
}

/** A book may keep only its newest entries, which is another check's concern. */
export function isNewestFirst({ text }: Page, entries: Entry[]): boolean {
  const places = entries
    .map(({ message }) => text.toLowerCase().indexOf(message.toLowerCase()))
    .filter((at) => at >= 0);
  return places.length >= 2 && places.every((at, index) => at < (places[index - 1] ?? Infinity));
}
