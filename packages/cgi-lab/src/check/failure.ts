export interface Failure {
  request: string;
  expected: string;
  actual: string;
  hint: string;
  /** Shell commands that send the requests again. */
  replay?: string;
}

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
