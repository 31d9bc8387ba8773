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
export type { Visitor } from "./browser/visitor.ts";
