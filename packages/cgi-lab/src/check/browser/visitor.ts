import { existsSync, lstatSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles } from "../../base/files.ts";
import { bytesAsText } from "../../base/text.ts";
import type { Draw } from "../seed.ts";
import { LeftOut, Skipped, type Account } from "../site.ts";
import { blankOf, type Bearings } from "./bearings.ts";
import { Browser, withQuery, type Navigation } from "./browser.ts";
import type { Element } from "../../base/document.ts";
import { plausibleText } from "./field-names.ts";
import {
  bodyOf,
  fitOf,
  formsIn,
  kindOf,
  pairsOf,
  typedPairs,
  urlEncoded,
  type Form,
  type Typed,
} from "./form.ts";
import { lookAround } from "./look-around.ts";
import type { Page } from "./page.ts";
import type { Conversation } from "./conversation.ts";

/** Fields by name, or text that is already encoded. */
export type Fields = string | Typed;

export interface Sending {
  method?: string;
  query?: Fields;
  body?: string | Buffer;
  headers?: Record<string, string>;
  /** More for the script's environment. */
  variables?: Record<string, string>;
  /** Without this, status 500 counts as a crash and fails the check. */
  mayFail?: boolean;
}

/** A person with a browser, in front of a solution's site. */
export class Visitor {
  readonly #conversation: Conversation;
  readonly #bearings: Bearings;
  #browser: Browser;
  #despiteFaults = false;

  constructor(conversation: Conversation, bearings: Bearings) {
    this.#conversation = conversation;
    this.#bearings = bearings;
    this.#browser = new Browser(conversation, () => bearings.ownNames);
  }

  /** Inputs from the marking's seed. */
  get draw(): Draw {
    return this.#conversation.draw;
  }

  /** Whether the site has had no visit before this check's. A deployed one has. */
  get isFresh(): boolean {
    return this.#conversation.site.account !== undefined;
  }

  /** The fields of the assignment's form. */
  get fields(): readonly string[] {
    return this.#bearings.fields;
  }

  /** The throwaway account, with all that the solution has written. */
  get home(): string {
    return this.#account.home;
  }

  /** Asks for the program's page, or sends fields as its form would with the method GET. */
  async get(query?: Fields, more?: Sending): Promise<Page> {
    if (typeof query === "object") return this.#fillIn(query, "GET", more);
    const page = await this.send({ query, ...more });
    if (query === undefined) this.#bearings.blank ??= blankOf(page, this.#browser);
    return page;
  }

  getJson(query?: Fields): Promise<Page> {
    return this.get(query, { headers: { Accept: "application/json" } });
  }

  /** Sends fields as the solution's form would with the method POST. */
  post(fields: Fields, more?: Sending): Promise<Page> {
    if (typeof fields === "object") return this.#fillIn(fields, "POST", more);
    const headers = { "Content-Type": bodyOf([]).type, ...more?.headers };
    return this.send({ ...more, method: "POST", body: fields, headers });
  }

  /** Like `post`, for a check that is not about the method: a solution that works only by its form's GET passes too. */
  async enter(fields: Typed): Promise<Page> {
    const typed = this.#inOwnNames(fields);
    const form = await this.#formFor(typed);
    this.#bearings.overrodeMethod ||= form.method === "GET";
    return this.#sendForm(form, typed, this.#bearings.obeysMethod ? form.method : "POST");
  }

  /** Sends the program exactly this, and follows redirects. */
  send({ query = "", ...sending }: Sending): Promise<Page> {
    const search = typeof query === "string" ? query : urlEncoded(typedPairs(query));
    return this.#go({ ...sending, url: withQuery(this.#conversation.site.address, search) });
  }

  /** Sends the form of a page that best suits the fields, by its own method. */
  submit(page: Page, fields: Typed = {}): Promise<Page> {
    const typed = this.#inOwnNames(fields);
    const forms = formsIn(page.elements, page.address);
    const form = bestOf(forms, typed) ?? forms[0] ?? page.fail("a <form>", "Print the form.");
    return this.#sendForm(form, typed, form.method);
  }

  /** Follows a link of a page. */
  follow(page: Page, link: string): Promise<Page> {
    const url =
      URL.canParse(link, page.address.href) && this.#conversation.site.locate(new URL(link, page.address));
    return this.#go({
      url: url || page.fail(`a link within the site, not ${link}`, "Link to a page of your own."),
    });
  }

  /** The page with the blank form: the program's own, or another of its site. */
  openForm(): Promise<Page> {
    return this.#go({ url: this.#bearings.blank?.address ?? this.#conversation.site.address });
  }

  /** The first page that is as wanted, of the program's own and those around it. Failing that, the program's own. */
  async find(isWanted: (page: Page) => boolean): Promise<Page> {
    let home: Page | undefined;
    for await (const page of lookAround(this.#browser, this.#conversation.site)) {
      if (isWanted(page)) return page;
      home ??= page;
    }
    return home ?? this.get();
  }

  /** Someone else at the same site, with no cookies. */
  another(): Visitor {
    return new Visitor(this.#conversation, this.#bearings);
  }

  /** Someone else, who has copied this visitor's cookies. */
  copy(): Visitor {
    const other = this.another();
    other.#browser.takeCookiesOf(this.#browser);
    return other;
  }

  /** The same visitor, for whom a crash is only a page with status 500. It is another check's to report. */
  despiteFaults(): Visitor {
    const same = this.another();
    same.#browser = this.#browser;
    same.#despiteFaults = true;
    return same;
  }

  /** Every Set-Cookie that this visitor has been sent, with redirects too. */
  get cookieLines(): readonly string[] {
    return this.#browser.cookieLines;
  }

  /** Those that the program would be sent now. */
  cookies(): Map<string, string> {
    return new Map(
      this.#browser.cookiesFor(this.#conversation.site.address).map(({ key, value }) => [key, value]),
    );
  }

  /** Replaces a cookie, or makes one up. */
  setCookie(name: string, value: string): void {
    const { address } = this.#conversation.site;
    const path = this.#browser.cookiesFor(address).find(({ key }) => key === name)?.path ?? "/";
    this.#browser.keepCookie(`${name}=${value}; Path=${path}`, address);
  }

  /** Becomes someone else. */
  forgetCookies(): void {
    this.#browser.forgetCookies();
  }

  /** Says that the solution does some of the real work, however this check ends. */
  sawWork(): void {
    this.#conversation.hasSeenWork = true;
  }

  /** Gives up a check that another fault keeps from being tried. */
  skip(reason: string): never {
    throw new Skipped(reason);
  }

  /** A file in the data folder, or `""`. */
  readData(name: string): string {
    const path = join(this.#account.dataFolder, name);
    return existsSync(path) ? bytesAsText(readFileSync(path)) : "";
  }

  writeData(name: string, content: string | Buffer): void {
    writeFileSync(join(this.#account.dataFolder, name), content);
  }

  /** The text of every file in the account, the solution's own too, by its path from `home`. */
  storedFiles(): Map<string, string> {
    const files = listFiles(this.home).filter((file) => lstatSync(join(this.home, file)).isFile());
    return new Map(files.map((file) => [file, bytesAsText(readFileSync(join(this.home, file)))]));
  }

  get #account(): Account {
    const { account } = this.#conversation.site;
    if (!account) throw new LeftOut("It needs the solution's files.");
    return account;
  }

  #go(navigation: Navigation): Promise<Page> {
    if (navigation.variables && !this.#conversation.site.account)
      throw new LeftOut("It needs to set the server's variables.");
    return this.#browser.go({ ...navigation, despiteFaults: this.#despiteFaults });
  }

  #inOwnNames(fields: Typed): Typed {
    const { ownNames } = this.#bearings;
    return Object.fromEntries(
      Object.entries(fields).map(([name, value]) => [ownNames.get(name) ?? name, value]),
    );
  }

  async #fillIn(fields: Typed, method: Form["method"], more?: Sending): Promise<Page> {
    const typed = this.#inOwnNames(fields);
    return this.#sendForm(await this.#formFor(typed), typed, method, more);
  }

  /** The blank form, unless the page in front of the visitor has one that suits better. */
  async #formFor(typed: Typed): Promise<Form> {
    const { blank } = this.#bearings;
    const { page } = this.#browser;
    const known = blank?.forms ?? [];
    const form = bestOf([...known, ...(page ? formsIn(page.elements, page.address) : [])], typed);
    if (!form) return this.#bareForm(known[0]);
    // A hidden field or a cookie may differ for each visitor, so then each must fetch the form.
    const isPersonal = blank?.setsCookie || form.controls.some((each) => kindOf(each) === "hidden");
    if (!blank || !known.includes(form) || !isPersonal) return form;
    const fresh = await this.#browser.go({ url: blank.address, despiteFaults: true });
    return bestOf(formsIn(fresh.elements, fresh.address), typed) ?? form;
  }

  /** For fields that no form has. A program may still look for its own button or hidden field. */
  #bareForm(like: Form | undefined): Form {
    const controls = like?.controls.filter((each) => ["hidden", "button"].includes(kindOf(each))) ?? [];
    return { action: undefined, method: "POST", isMultipart: false, controls, options: [] };
  }

  #sendForm(form: Form, typed: Typed, method: Form["method"], more: Sending = {}): Promise<Page> {
    const { site } = this.#conversation;
    const pairs = pairsOf(form, typed, (field) => this.#textFor(field));
    // An action that names none of the site's files is taken to be the program's name on the student's server.
    const action =
      (form.action && site.locate(form.action)) ?? withQuery(site.address, form.action?.search ?? "");
    const from = { Referer: (this.#bearings.blank?.address ?? site.address).href };
    if (method === "GET") {
      const kept =
        form.method === "GET" && action.search !== site.address.search ? "" : action.search.slice(1);
      const url = new URL(`?${[kept, urlEncoded(pairs)].filter(Boolean).join("&")}`, action);
      return this.#go({ ...more, url, headers: { ...from, ...more.headers } });
    }
    const { body, type } = bodyOf(pairs, form.isMultipart);
    return this.#go({
      ...more,
      url: action,
      method,
      body,
      headers: { ...from, "Content-Type": type, ...more.headers },
    });
  }

  #textFor(field: Element): string {
    const { fields, ownNames, fillsIn } = this.#bearings;
    if ([...fields, ...ownNames.values()].includes(field.attributes.name ?? "")) return "";
    if (fillsIn || "required" in field.attributes) return plausibleText(field);
    this.#bearings.leftEmpty = true;
    return "";
  }
}

/** Of equals, the first. */
function bestOf(forms: readonly Form[], typed: Typed): Form | undefined {
  const fitting = forms.filter((form) => fitOf(form, typed) > 0);
  return fitting.sort((a, b) => fitOf(b, typed) - fitOf(a, typed))[0];
}
