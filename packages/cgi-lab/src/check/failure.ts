export interface Failure {
  request: string;
  expected: string;
  actual: string;
  hint: string;
  /** Shell commands that send the requests again. */
  replay?: string;
  /** Which of the check's exchanges gave `actual`, from 0. After a redirect, it is the one that was led to. */
  exchange?: number;
  /** The part of the lesson that explains it. The link starts at the project's root. */
  lesson?: { heading: string; link: string };
}

/** The request that a failure is about. */
export type Asked = Pick<Failure, "request" | "replay" | "exchange">;

export class CheckFailed extends Error {
  readonly failure: Failure;

  /** The program was stopped for taking too long. */
  readonly hangs: boolean;

  constructor(failure: Failure, hangs = false) {
    super(failure.expected);
    this.failure = failure;
    this.hangs = hangs;
  }
}
