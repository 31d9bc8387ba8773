// A check's requests, in the shape in which the inspector shows a browser's.
import { STATUS_CODES } from "node:http";
import type { CheckResult } from "../check/marking.ts";
import type { Exchange, ScriptRun } from "../check/site.ts";
import type { Recording } from "../publish/inspector/trip.ts";

type ScriptExchange = Exchange & { run: ScriptRun };

/** The request that a check failed on, after those that redirected to it. */
export function failingExchanges({ failure, exchanges = [] }: CheckResult): ScriptExchange[] {
  const end = failure?.exchange ?? exchanges.length - 1;
  const start = exchanges.findLastIndex(
    ({ status }, index) => index < end && (status < 300 || status >= 400),
  );
  return exchanges.slice(start + 1, end + 1).filter((each): each is ScriptExchange => each.run !== undefined);
}

export function recordingsOf(result: CheckResult): Recording[] {
  const check = { sentence: result.sentence, replay: result.failure?.replay ?? "" };
  return failingExchanges(result).map(({ request, answer, status, run }) => {
    const isFault = "cause" in answer;
    const headers = isFault ? [["Content-Type", "text/plain; charset=utf-8"]] : answer.headers;
    const lines = [
      `HTTP/1.1 ${status} ${STATUS_CODES[status] ?? ""}`,
      ...headers.map((header) => header.join(": ")),
    ];
    const body = isFault ? Buffer.from(`${answer.problem}\n${answer.hint}`) : answer.body;
    const response = Buffer.concat([Buffer.from(`${lines.join("\r\n")}\r\n\r\n`, "latin1"), body]);
    return {
      ...run,
      request,
      check,
      response,
      status: !isFault && answer.localRedirect ? undefined : status,
    };
  });
}
