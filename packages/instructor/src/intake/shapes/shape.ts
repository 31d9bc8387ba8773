import type { HandIn, Item } from "../hand-in.ts";

/** How one course system lays out its "download all submissions". */
export interface Shape {
  system: string;
  /** Whether it keeps the files' modes, as git does. */
  keepsModes?: boolean;
  /** Whether the system gave this item its name. `within` is the name of the folder or zip that it lies in, and `all` what that holds. */
  owns(item: Item, within: string, all: readonly Item[]): boolean;
  /** Given the items that it owns. */
  handIns(items: Item[], within: string): HandIn[] | Promise<HandIn[]>;
}

export const TYPED_TEXT = "Text was typed in, and no file handed in. Read it in the course system.";
