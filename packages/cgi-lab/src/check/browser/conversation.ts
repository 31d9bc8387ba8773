import { headerOf, BROWSER_HEADERS } from "../../run/host/variables.ts";
import type { RunFault } from "../../run/host/outcome.ts";
import { bytesAsText, plural, shorten } from "../../base/text.ts";
import { CheckFailed, type Asked, type Failure } from "../failure.ts";
import { Draw, newSeed } from "../seed.ts";
import {
  faultIn,
  type CheckRequest,
  type Exchange,
  type Instance,
  type Received,
  type Solution,
} from "../site.ts";
import { tracebackIn } from "./traceback.ts";

const MAX_EARLIER = 5;

interface Terms {
  solution: Solution;
  seed: string;
  signal?: AbortSignal;
}

/** Opens an instance of the solution for as long as `talk` takes. */
export async function converse<Result>(
  terms: Terms,
  talk: (conversation: Conversation) => Promise<Result>,
): Promise<Result> {
  terms.signal?.throwIfAborted();
  const conversation = new Conversation(await terms.solution.open(), terms);
  try {
    const result = await talk(conversation);
    terms.signal?.throwIfAborted();
    return result;
  } finally {
    conversation.site.close();
  }
}

/** All that passes between one check and the solution, whoever of its visitors asks. */
export class Conversation {
  site: Instance;
  readonly terms: Terms;
  readonly draw: Draw;
  readonly exchanges: Exchange[] = [];
  readonly doubts: string[] = [];
  /** The data files that the check has written, with their text. */
  readonly planted = new Map<string, string>();
  /** The first crash behind a page. It fails a check that expects nothing of its pages. */
  crash: CheckFailed | undefined;
  hasJudged = false;
  hasSeenWork = false;

  constructor(site: Instance, terms: Terms) {
    this.site = site;
    this.terms = terms;
    this.draw = new Draw(terms.seed, site.account ? "" : newSeed());
  }

  /** Goes on with a copy that has no data yet. */
  async startAfresh(): Promise<void> {
    this.site.close();
    this.site = await this.terms.solution.open();
  }

  /** Returns the answer, and its place among the exchanges. */
  async exchange(request: CheckRequest): Promise<{ answer: Received | RunFault; exchange: number }> {
    this.terms.signal?.throwIfAborted();
    const { run, ...rest } = await this.site.answer(request);
    const answer: Received | RunFault = rest;
    if (!("cause" in answer)) answer.crash ??= crashShownBy(answer);
    const status = "cause" in answer ? 500 : answer.status;
    return { answer, exchange: this.exchanges.push({ request, answer, status, run }) - 1 };
  }

  /** A request that is about to be sent, with the earlier ones that may have stored something. */
  describe(request: CheckRequest): Asked {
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
      request.method === "POST" ? (faultIn(answer) ?? []) : [],
    );
    if (!fault || failure.actual.includes(fault.problem)) return failure;
    return { ...failure, actual: `${failure.actual}\nA POST before it went wrong. ${fault.problem}` };
  }
}

/** Every request and response, in full. */
export function transcriptOf(exchanges: readonly Exchange[]): string {
  const show = (answer: Received | RunFault): string => {
    if ("cause" in answer) return answer.problem;
    const head = [`Status: ${answer.status}`, ...answer.headers.map((header) => header.join(": "))];
    const log = answer.log ? [`Error log:\n${answer.log}`] : [];
    return [...head, "", shorten(bytesAsText(answer.body).trimEnd(), 20_000), ...log].join("\n");
  };
  return exchanges
    .map(
      ({ request, answer }, index) =>
        `--- Request ${index + 1}\n${shown(request)}\n--- Response\n${show(answer)}`,
    )
    .join("\n\n");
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

export function faultFailure(asked: Asked, { cause, problem, hint }: RunFault): CheckFailed {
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
