import { headerOf, BROWSER_HEADERS } from "../../run/host/variables.ts";
import type { RunFault } from "../../run/host/outcome.ts";
import { bytesAsText, plural, shorten } from "../../base/text.ts";
import { CheckFailed, type Failure } from "../failure.ts";
import type { Draw } from "../seed.ts";
import type { Received, Instance, CheckRequest } from "../site.ts";
import { tracebackIn } from "./traceback.ts";

const MAX_EARLIER = 5;

/** All that passes between one check and its site, whoever of its visitors asks. */
export class Conversation {
  readonly site: Instance;
  readonly draw: Draw;
  readonly exchanges: { request: CheckRequest; answer: Received | RunFault }[] = [];
  /** The first crash behind a page. It fails a check that expects nothing of its pages. */
  crash: CheckFailed | undefined;
  hasJudged = false;
  hasSeenWork = false;

  constructor(site: Instance, draw: Draw) {
    this.site = site;
    this.draw = draw;
  }

  async exchange(request: CheckRequest): Promise<Received | RunFault> {
    const answer = await this.site.answer(request);
    if (!("cause" in answer)) answer.crash ??= crashShownBy(answer);
    this.exchanges.push({ request, answer });
    return answer;
  }

  /** A request that is about to be sent, with the earlier ones that may have stored something. */
  describe(request: CheckRequest): Pick<Failure, "request" | "replay"> {
    const count = this.exchanges.length;
    const posts = this.exchanges.map((each) => each.request).filter(({ method }) => method === "POST");
    const earlier = posts
      .slice(-MAX_EARLIER)
      .map(({ target, body }) => `  POST ${target} ${shorten(bytesAsText(body), 160)}`);
    const history =
      count === 0
        ? []
        : [`(after ${plural(count, "request")}${posts.length > 0 ? ", among them these" : ""})`, ...earlier];
    return { request: [shown(request), ...history].join("\n"), replay: this.site.replay?.(request) };
  }

  /** A post that crashed may be why a later page is wrong. */
  withCrashedPost(failure: Failure): Failure {
    const [fault] = this.exchanges.flatMap(({ request, answer }) =>
      request.method === "POST" ? (("cause" in answer ? answer : answer.crash) ?? []) : [],
    );
    if (!fault || failure.actual.includes(fault.problem)) return failure;
    return { ...failure, actual: `${failure.actual}\nA POST before it went wrong. ${fault.problem}` };
  }

  /** Every request and response, in full. */
  transcript(): string {
    const show = (answer: Received | RunFault): string => {
      if ("cause" in answer) return answer.problem;
      const head = [`Status: ${answer.status}`, ...answer.headers.map((header) => header.join(": "))];
      const log = answer.log ? [`Error log:\n${answer.log}`] : [];
      return [...head, "", shorten(bytesAsText(answer.body).trimEnd(), 20_000), ...log].join("\n");
    };
    return this.exchanges
      .map(
        ({ request, answer }, index) =>
          `--- Request ${index + 1}\n${shown(request)}\n--- Response\n${show(answer)}`,
      )
      .join("\n\n");
  }
}

/** Without the headers that every request has. */
function shown({ method, target, headers, body, variables = {} }: CheckRequest): string {
  const telling = headers.filter(
    ([name, value]) => !/^(host|referer)$/i.test(name) && headerOf(BROWSER_HEADERS, name) !== value,
  );
  return [
    `${method} ${shorten(target, 1000)}`,
    ...telling.map((header) => header.join(": ")),
    ...Object.entries(variables).map(([name, value]) => `(with ${name}=${value} in the environment)`),
    ...(body.length > 0 ? [shorten(bytesAsText(body), 1000)] : []),
  ].join("\n");
}

function crashShownBy({ body, status }: Received): RunFault | undefined {
  const traceback = tracebackIn(bytesAsText(body));
  if (traceback) {
    const hint = "A page that shows a traceback is still a crash. Test the input before you use it.";
    return { cause: "crash", problem: `It crashed, and its page says so:\n${traceback}`, hint };
  }
  if (status !== 500) return undefined;
  return {
    cause: "crash",
    problem: "It crashed, with status 500.",
    hint: "The server's error log may say why.",
  };
}

export function faultFailure(
  asked: Pick<Failure, "request" | "replay">,
  { cause, problem, hint }: RunFault,
): CheckFailed {
  const missesFile = /No such file|no such file|FileNotFoundError|ENOENT/.test(problem);
  return new CheckFailed(
    {
      ...asked,
      expected: "a header, a blank line, a page, and a clean end",
      actual: problem,
      hint: missesFile
        ? `${hint} On the first visit there is no data file yet, and it must work all the same.`
        : hint,
    },
    cause === "hang",
  );
}
