export { cgi, type App, type Handler } from "./app.ts";
export type { LogLine } from "./exchange/diagnostics.ts";
export type { AppOptions } from "./exchange/exchange.ts";

export type { Fields } from "./values/request/fields.ts";
export type { Limits } from "./values/request/limits.ts";
export type { Upload } from "./values/request/multipart.ts";
export type { CgiRequest } from "./values/request/request.ts";

export { html, unsafeHtml, type Content, type Html } from "./values/html/html.ts";
export { page, startPage } from "./pages/page.ts";
export { endPage, type PageOptions } from "./values/html/frame.ts";
export { stylesheet } from "./values/html/stylesheet.ts";
export { form, imageButton, reset, submit, type FormOptions } from "./forms/form.ts";
export { fileField, hiddenField, passwordField, textArea, textField } from "./forms/text-widgets.ts";
export { checkbox, checkboxGroup, menu, radioGroup, scrollingList } from "./forms/choice-widgets.ts";
export { validate } from "./forms/validation.ts";
export { reject } from "./forms/problems.ts";
export { problem, type Problem, type Rule } from "./forms/rule.ts";
export { email, manyOf, oneOf, optional, password, required, text, ticked } from "./forms/rules.ts";
export { decimal, number, wholeNumber } from "./forms/number-rules.ts";
export { upload } from "./forms/upload-rule.ts";
export { dumpFields } from "./values/html/dump-fields.ts";

export { ResponseHeaders } from "./values/response/headers.ts";
export { headersFrom, type HeaderProperties } from "./values/response/properties.ts";
export {
  cookie,
  deleteCookie,
  getCookies,
  setCookie,
  type CookieOptions,
} from "./values/response/cookies.ts";
export { isFresh, noCache, notModified } from "./values/response/caching.ts";
export { demandLogin, json, noContent, redirect, reply, resetContent } from "./pages/replies.ts";
export type { Reply } from "./values/response/reply.ts";
export type { Expiry } from "./values/response/expiry.ts";
export { autoflush, flush, grab, grabWarnings, print } from "./pages/print.ts";

export { errorStop } from "./values/error-stop.ts";
export { carp, cluck, confess, croak, warn } from "./errors/carp.ts";
export { debugMode, type DebugOptions } from "./errors/debug-mode.ts";

export { log } from "./log/log.ts";
export { logStreams, type LogOptions } from "./log/streams.ts";

export { dataPath } from "./storage/data-folder.ts";
export { readDataFile, updateDataFile } from "./storage/data-file.ts";
export { counter, type Counter } from "./storage/counter.ts";
export { lineLog, type LineLog } from "./storage/line-log.ts";
export { recordFile, type RecordFile } from "./storage/record-file.ts";
export { jsonFile, type JsonFile } from "./storage/json-file.ts";
export { jsonFolder } from "./storage/json-folder.ts";
export { uploadFolder } from "./storage/upload-folder.ts";
export { timestamp } from "./text/dates.ts";

export { startSession, type Session } from "./sessions/session.ts";
export { checkPassword, hashPassword } from "./sessions/passwords.ts";
