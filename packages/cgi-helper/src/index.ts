export { cgi, type App, type AppOptions, type Handler } from "./app.ts";

export type { Fields } from "./request/fields.ts";
export type { Limits } from "./request/limits.ts";
export type { Upload } from "./request/multipart.ts";
export type { CgiRequest } from "./request/request.ts";

export { html, unsafeHtml, type Content, type Html } from "./html/html.ts";
export { endPage, page, startPage, type PageOptions } from "./html/page.ts";
export { stylesheet } from "./html/stylesheet.ts";
export { form, imageButton, reset, submit, type FormOptions } from "./html/form.ts";
export { fileField, hiddenField, passwordField, textArea, textField } from "./html/text-widgets.ts";
export { checkbox, checkboxGroup, menu, radioGroup, scrollingList } from "./html/choice-widgets.ts";
export { problem, required, validate, type Problem, type Rule } from "./html/validation.ts";
export { dumpFields } from "./html/dump-fields.ts";

export { ResponseHeaders } from "./response/headers.ts";
export { headersFrom, type HeaderProperties } from "./response/properties.ts";
export { cookie, deleteCookie, getCookies, setCookie, type CookieOptions } from "./response/cookies.ts";
export { isFresh, noCache, notModified } from "./response/caching.ts";
export { demandLogin, json, noContent, redirect, reply, resetContent } from "./response/replies.ts";
export type { Reply } from "./response/reply.ts";
export type { Expiry } from "./response/expiry.ts";
export { autoflush, flush, grab, grabWarnings, print } from "./response/print.ts";

export { errorStop } from "./errors/error-stop.ts";
export { carp, cluck, confess, croak, warn } from "./errors/carp.ts";
export { debugMode, type DebugOptions } from "./errors/debug-mode.ts";

export { log } from "./log/log.ts";
export { logStreams, type LogOptions } from "./log/streams.ts";
export type { LogLine } from "./log/format.ts";

export { dataPath } from "./storage/data-folder.ts";
export { readDataFile, updateDataFile } from "./storage/data-file.ts";
export { counter, type Counter } from "./storage/counter.ts";
export { lineLog, type LineLog } from "./storage/line-log.ts";
export { recordFile, type RecordFile } from "./storage/record-file.ts";
export { timestamp } from "./text/dates.ts";
