export { core, extra, type Check } from "./check.ts";
export {
  answersHead,
  escapesMarkup,
  hasPlainPage,
  MARKUP,
  offersForm,
  refusesOtherMethods,
  validHeader,
} from "./common-checks.ts";
export { expectCounting, expectNoLostUpdate } from "./counting.ts";
export { expectFair, judgeSample, oddsOfDice, type Fairness } from "./odds.ts";
export type { Page } from "./browser/page.ts";
export type { Element } from "../base/document.ts";
export type { Draw } from "./seed.ts";
export type { Sending, Visitor } from "./browser/visitor.ts";
