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
export type { Page } from "./page.ts";
export type { Visitor } from "./visitor.ts";
