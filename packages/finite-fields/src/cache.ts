/** Values that are expensive to compute. It is emptied when full, which bounds its memory. */
export class Cache<Key, Value> {
  readonly #values = new Map<Key, Value>();
  readonly #capacity: number;
  readonly #sizeOf?: (value: Value) => number;
  #size = 0;

  /** @param sizeOf How much of the capacity a value takes; by default 1. */
  constructor(capacity: number, sizeOf?: (value: Value) => number) {
    this.#capacity = capacity;
    this.#sizeOf = sizeOf;
  }

  /** The value of a key, which is computed unless it is stored. */
  get(key: Key, compute: () => Value): Value {
    let value = this.#values.get(key);
    if (value !== undefined) return value;
    value = compute();
    const size = this.#sizeOf?.(value) ?? 1;
    if ((this.#size += size) > this.#capacity) {
      this.#values.clear();
      this.#size = size;
    }
    this.#values.set(key, value);
    return value;
  }
}

/** A function of an object that computes each value once, and keeps it for as long as the object lives. */
export function memoised<Key extends object, Value>(compute: (key: Key) => Value) {
  const values = new WeakMap<Key, Value>();
  return (key: Key): Value => {
    let value = values.get(key);
    if (value === undefined) values.set(key, (value = compute(key)));
    return value;
  };
}
