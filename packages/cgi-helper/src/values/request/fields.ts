/** One field: its name and its value. */
export type Pair = readonly [name: string, value: string];

/**
 * The fields of a form, or of one record of a `recordFile`: names with text values. Read one with `get`, as in
 * `fields.get("name")`. `fields.name` does not work. A loop gives `[name, value]` pairs in the order sent, and so
 * does JSON.
 *
 * @example
 * const name = request.fields.get("name") ?? "stranger";
 * const toppings = request.fields.getAll("topping");
 */
export class Fields implements Iterable<Pair> {
  readonly #pairs: readonly Pair[];
  readonly #values = new Map<string, string[]>();

  constructor(pairs: readonly Pair[]) {
    this.#pairs = pairs;
    for (const [name, value] of pairs) {
      const values = this.#values.get(name);
      if (values) values.push(value);
      else this.#values.set(name, [value]);
    }
  }

  /** Whether there are no fields. */
  get isEmpty(): boolean {
    return this.#pairs.length === 0;
  }

  /** The first value sent under this name. */
  get(name: string): string | undefined {
    return this.#values.get(name)?.[0];
  }

  /** Every value of this name. */
  getAll(name: string): readonly string[] {
    return this.#values.get(name) ?? [];
  }

  /** Whether the name was sent. This is how a checkbox reads: an unticked one sends nothing. */
  has(name: string): boolean {
    return this.#values.has(name);
  }

  /** Each name once. */
  names(): string[] {
    return [...this.#values.keys()];
  }

  /** Where an image button was clicked. */
  point(name: string): { x: number; y: number } | undefined {
    const x = Number.parseFloat(this.get(`${name}.x`) ?? "");
    const y = Number.parseFloat(this.get(`${name}.y`) ?? "");
    return Number.isFinite(x) && Number.isFinite(y) ? { x, y } : undefined;
  }

  /** @internal */
  toJSON(): readonly Pair[] {
    return this.#pairs;
  }

  /** What `console.log` shows. */
  [Symbol.for("nodejs.util.inspect.custom")](): unknown {
    return this.#values;
  }

  [Symbol.iterator](): Iterator<Pair> {
    return this.#pairs[Symbol.iterator]();
  }
}
