import { existsSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { listFiles } from "../../base/files.ts";
import { bytesAsText } from "../../base/text.ts";
import { howTo, type Task } from "../hints.ts";
import type { Draw } from "../seed.ts";
import { LeftOut, Skipped, type Account } from "../site.ts";
import { formPageOf, type Bearings } from "./bearings.ts";
import { Browser, withQuery, type Navigation } from "./browser.ts";
import type { Conversation } from "./conversation.ts";
import { chooseForm, inOwnNames, sendingOf } from "./fill-in.ts";
import { bodyOf, formFor, formsIn, typedPairs, urlEncoded, type Form, type Typed } from "./form.ts";
import { lookAround } from "./look-around.ts";
import type { Page } from "./page.ts";

/** Fields by name, or text that is already encoded. */
export type Fields = string | Typed;

/** The parts of a request. */
export interface Sending {
  /** GET by default. */
  method?: string;
  /** What follows the `?` of the address. */
  query?: Fields;
  /** What the program reads from standard input. */
  body?: string | Buffer;
  /** More than a browser always sends. */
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

  /** @internal */
  constructor(conversation: Conversation, bearings: Bearings) {
    this.#conversation = conversation;
    this.#bearings = bearings;
    this.#browser = new Browser(conversation, () => bearings.ownNames);
  }

  /** Inputs that no solution can know beforehand, and that the same seed gives again. */
  get draw(): Draw {
    return this.#conversation.draw;
  }

  /** Whether the site has had no visit before this check's. A deployed one has. */
  get isFresh(): boolean {
    return this.#conversation.site.account !== undefined;
  }

  /** @internal The fields of the assignment's form. */
  get fields(): readonly string[] {
    return this.#bearings.fields;
  }

  /** @internal The throwaway account, with all that the solution has written. */
  get home(): string {
    return this.#account.home;
  }

  /**
   * Asks for the program's page, or sends fields as its form would with the method GET.
   *
   * @example
   * const first = await visitor.get();
   * const reply = await visitor.get({ name: "Ada" });
   */
  async get(query?: Fields, more?: Sending): Promise<Page> {
    if (typeof query === "object") return this.#fillIn(query, "GET", more);
    const page = await this.send({ query, ...more });
    if (query === undefined) this.#bearings.blank ??= formPageOf(page, this.#browser);
    return page;
  }

  /**
   * Like `get`, with the header `Accept: application/json`.
   *
   * @example
   * const data = (await visitor.getJson({ roll: "3d6" })).json();
   */
  getJson(query?: Fields): Promise<Page> {
    return this.get(query, { headers: { Accept: "application/json" } });
  }

  /**
   * Sends fields as the solution's form would with the method POST.
   *
   * @example
   * await visitor.post({ name: "Ada", computer: ["Macintosh", "UNIX system"] });
   */
  post(fields: Fields, more?: Sending): Promise<Page> {
    if (typeof fields === "object") return this.#fillIn(fields, "POST", more);
    const headers = { "Content-Type": bodyOf([]).type, ...more?.headers };
    return this.send({ ...more, method: "POST", body: fields, headers });
  }

  /**
   * Like `post`, for a check that is not about the method: a solution that works only by its form's GET passes too.
   *
   * @example
   * await visitor.enter({ name: "Ada", message: "Hello" });
   */
  async enter(fields: Typed): Promise<Page> {
    const typed = inOwnNames(fields, this.#bearings);
    const form = await chooseForm(typed, this.#bearings, this.#browser);
    this.#bearings.overrodeMethod ||= form.method === "GET";
    return this.#sendForm(form, typed, this.#bearings.obeysMethod ? form.method : "POST");
  }

  /**
   * The method by which the fields give a page that `works`. With it, a program that knows only one method loses
   * only the check of the other.
   *
   * @example
   * const method = await visitor.workingMethod({ name: "Ada" }, (reply) => reply.shows("Ada"));
   * await visitor[method ?? "get"]({ name: "Alan" });
   */
  async workingMethod(fields: Typed, works: (page: Page) => boolean): Promise<"get" | "post" | undefined> {
    const patient = this.despiteFaults();
    if (works(await patient.get(fields))) return "get";
    // A program may look for its form's button, so the form is fetched first.
    if (!this.#bearings.blank) await patient.get();
    return works(await patient.post(fields)) ? "post" : undefined;
  }

  /**
   * Sends the program exactly this, and follows redirects.
   *
   * @example
   * await visitor.send({ method: "PUT", body: "Hello" });
   */
  send({ query = "", ...sending }: Sending): Promise<Page> {
    const search = typeof query === "string" ? query : urlEncoded(typedPairs(query));
    return this.#go({ ...sending, url: withQuery(this.#conversation.site.address, search) });
  }

  /**
   * Sends the form of a page that best suits the fields, by its own method.
   *
   * @example
   * await visitor.submit(page, { name: "Ada" });
   */
  submit(page: Page, fields: Typed = {}): Promise<Page> {
    const typed = inOwnNames(fields, this.#bearings);
    const forms = formsIn(page.elements, page.address);
    const form = formFor(typed, forms) ?? forms[0] ?? page.fail("a <form>", "Print the form.");
    return this.#sendForm(form, typed, form.method);
  }

  /**
   * Follows a link of a page.
   *
   * @example
   * await visitor.follow(page, "?page=2");
   */
  follow(page: Page, link: string): Promise<Page> {
    const url =
      URL.canParse(link, page.address.href) && this.#conversation.site.locate(new URL(link, page.address));
    return this.#go({
      url: url || page.fail(`a link within the site, not ${link}`, "Link to a page of your own."),
    });
  }

  /**
   * The page with the blank form: the program's own, or another of its site.
   *
   * @example
   * const form = await visitor.openForm();
   */
  openForm(): Promise<Page> {
    return this.#go({ url: this.#bearings.blank?.address ?? this.#conversation.site.address });
  }

  /**
   * The first page that is as wanted, of the program's own and those around it. Failing that, the program's own.
   *
   * @example
   * const book = await visitor.find((each) => each.shows("Ada"));
   */
  async find(isWanted: (page: Page) => boolean): Promise<Page> {
    let home: Page | undefined;
    for await (const page of lookAround(this.#browser, this.#conversation.site)) {
      if (isWanted(page)) return page;
      home ??= page;
    }
    return home ?? this.get();
  }

  /**
   * Someone else at the same site, with no cookies.
   *
   * @example
   * const seenByStranger = await visitor.another().get();
   */
  another(): Visitor {
    return new Visitor(this.#conversation, this.#bearings);
  }

  /**
   * Someone else, who has copied this visitor's cookies.
   *
   * @example
   * const thief = visitor.copy();
   */
  copy(): Visitor {
    const other = this.another();
    other.#browser.takeCookiesOf(this.#browser);
    return other;
  }

  /**
   * The same visitor, for whom a crash is only a page with status 500. It is another check's to report.
   *
   * @example
   * await visitor.despiteFaults().post({ name: "" });
   */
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

  /**
   * The cookies that the program would be sent now, by name.
   *
   * @example
   * const id = visitor.cookies().get("session");
   */
  cookies(): Map<string, string> {
    return new Map(
      this.#browser.cookiesFor(this.#conversation.site.address).map(({ key, value }) => [key, value]),
    );
  }

  /**
   * Replaces a cookie, or makes one up.
   *
   * @example
   * visitor.setCookie("user", "ada");
   */
  setCookie(name: string, value: string): void {
    const { address } = this.#conversation.site;
    const path = this.#browser.cookiesFor(address).find(({ key }) => key === name)?.path ?? "/";
    this.#browser.keepCookie(`${name}=${value}; Path=${path}`, address);
  }

  /**
   * Forgets all cookies, and so becomes someone else.
   *
   * @example
   * visitor.forgetCookies();
   */
  forgetCookies(): void {
    this.#browser.forgetCookies();
  }

  /**
   * Says that the solution does some of the real work, however this check ends.
   *
   * @example
   * if (page.shows("Ada")) visitor.sawWork();
   */
  sawWork(): void {
    this.#conversation.hasSeenWork = true;
  }

  /**
   * Asks the teacher to look at the mark, and says why. Only a core check's doubts are reported.
   *
   * @example
   * if (page.numbers.length > 1) visitor.doubt("The page shows several numbers, and the first was taken.");
   */
  doubt(sentence: string): void {
    this.#conversation.doubts.push(sentence);
  }

  /**
   * A sentence for a hint, which names the function for a task in the student's own language.
   *
   * @example
   * page.expectText("Ada", `Perhaps the name is not read. ${visitor.howTo("read a field sent by GET")}`);
   */
  howTo(task: Task): string {
    return howTo(task, this.#conversation.terms.solution.way);
  }

  /** @internal Someone else, at a copy of the solution that has no data yet. */
  async afresh(): Promise<Visitor> {
    await this.#conversation.startAfresh();
    return this.another();
  }

  /**
   * Gives up a check that another fault keeps from being tried.
   *
   * @example
   * if (!page.hasField("name")) visitor.skip("It needs the form.");
   */
  skip(reason: string): never {
    throw new Skipped(reason);
  }

  /**
   * The text of a data file, in `$CGI_DATA_DIR` or beside the program, or `""` if there is none.
   *
   * @example
   * page.expect(visitor.readData("count.txt").trim() === "1", "1 in count.txt", "Store the count.");
   */
  readData(name: string): string {
    const paths = this.#account.dataFolders.map((folder) => join(folder, name)).filter(existsSync);
    const texts = paths.map((path) => bytesAsText(readFileSync(path)));
    // The program keeps the one that it has changed.
    return texts.find((text) => text !== this.#conversation.planted.get(name)) ?? texts[0] ?? "";
  }

  /**
   * Writes a data file, both in `$CGI_DATA_DIR` and beside the program, so that either place works.
   *
   * @example
   * visitor.writeData("count.txt", "41\n");
   */
  writeData(name: string, content: string | Buffer): void {
    for (const folder of this.#account.dataFolders) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    this.#conversation.planted.set(name, bytesAsText(Buffer.from(content)));
  }

  /**
   * The text of every file in the solution's throwaway account, its own code too, by path.
   *
   * @example
   * const isStored = [...visitor.storedFiles().values()].some((text) => text.includes("Ada"));
   */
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

  async #fillIn(fields: Typed, method: Form["method"], more?: Sending): Promise<Page> {
    const typed = inOwnNames(fields, this.#bearings);
    return this.#sendForm(await chooseForm(typed, this.#bearings, this.#browser), typed, method, more);
  }

  #sendForm(form: Form, typed: Typed, method: Form["method"], more: Sending = {}): Promise<Page> {
    const sending = sendingOf(form, typed, method, this.#bearings, this.#conversation.site);
    return this.#go({ ...more, ...sending, headers: { ...sending.headers, ...more.headers } });
  }
}
