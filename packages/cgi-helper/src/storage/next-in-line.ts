import { readFileSync, unlinkSync, writeFileSync } from "node:fs";
import { quietly, timeOf } from "./files.ts";

/** Most waits are shorter, and need no order. */
const CLAIM_AFTER_MS = 1000;

/**
 * A free lock goes to whoever looks first, so in a crowd one waiter could lose every time. So the one who has waited
 * longest writes down since when, and all who came later give way. Only the order depends on this, never the data.
 */
export class NextInLine {
  readonly #path: string;
  readonly #since: number;
  readonly #staleMs: number;
  #hasClaimed = false;

  constructor(lock: string, since: number, staleMs: number) {
    this.#path = `${lock}.next`;
    this.#since = since;
    this.#staleMs = staleMs;
  }

  mustGiveWay(): boolean {
    return this.#claimedSince() < this.#since;
  }

  /** Makes or renews our claim, if we have waited long enough. */
  claim(): boolean {
    if (Date.now() - this.#since < CLAIM_AFTER_MS) return false;
    // Written over, since emptying it first would let others in for that moment.
    const flag = timeOf(this.#path) === undefined ? "wx" : "r+";
    quietly(() => writeFileSync(this.#path, String(this.#since), { flag, mode: 0o600 }));
    return (this.#hasClaimed = true);
  }

  leave(): void {
    if (this.#hasClaimed && this.#claimedSince() === this.#since) quietly(() => unlinkSync(this.#path));
  }

  /** NaN if there is no claim. One that is no longer renewed is removed, since its waiter has died. */
  #claimedSince(): number {
    const renewed = timeOf(this.#path);
    if (renewed === undefined) return NaN;
    if (Math.abs(Date.now() - renewed) > this.#staleMs) {
      quietly(() => unlinkSync(this.#path));
      return NaN;
    }
    return parseInt(quietly(() => readFileSync(this.#path, "utf8")) ?? "");
  }
}
