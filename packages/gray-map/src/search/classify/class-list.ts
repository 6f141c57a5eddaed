import type { Field } from '@chainring/finite-fields';
import { quantumKey, weightsKey, type ClassData } from './class-of.js';
import type { Stored, Waiting } from './state.js';

type StoredClass = Stored['classes'][number];

/** The classes so far, and the codes that are still to be put in one. */
export class ClassList {
  classified = 0n;
  readonly waiting: Set<Waiting>;
  readonly #goal: Stored['goal'];
  readonly #classes = new Map<string, StoredClass & { representative?: unknown }>();

  constructor(goal: Stored['goal'], resumed?: Stored) {
    this.#goal = goal;
    this.waiting = new Set(resumed?.waiting);
    for (const each of resumed?.classes ?? []) this.#add(each);
  }

  get size(): number {
    return this.#classes.size;
  }

  /** The indices of the codes that a resumed run has to get from its source again. */
  get indices(): bigint[] {
    return [...this.#classes.values(), ...this.waiting].map(({ index }) => index);
  }

  /** By weights: the keys of the classes that a code at this index cannot be the first of. */
  keysBefore(index: bigint): string[] | undefined {
    if (!this.#goal.by) return undefined;
    return [...this.#classes].filter(([, each]) => each.index < index).map(([key]) => key);
  }

  #keyOf(each: Omit<StoredClass, 'size'>): string {
    return this.#goal.by ? weightsKey(each) : [each.canonical, ...quantumKey(each)].join();
  }

  /** A code stops waiting and enters its class in one step, so a saved list counts it once. */
  settle(
    code: Waiting,
    representative: unknown,
    { field, length }: { field: Field; length: number },
    data: ClassData | null,
  ): void {
    this.waiting.delete(code);
    if (!data) return;
    const { index, size } = code;
    const positions = this.#goal.positions ? [Number(index)] : undefined;
    const first = { representative, index, code: code.code, modulus: field.modulus, length };
    this.#add({ ...first, size, positions, ...data });
  }

  #add(own: StoredClass & { representative?: unknown }): void {
    const { index, size } = own;
    const key = this.#keyOf(own);
    const known = this.#classes.get(key);
    const positions = known?.positions ?? (own.positions && []);
    for (const position of own.positions ?? []) positions?.push(position);
    this.#classes.set(key, {
      ...(known && known.index < index ? known : own),
      size: size + (known?.size ?? 0n),
      positions,
    });
    this.classified += size;
  }

  /** In an order that does not depend on the threads. */
  sorted() {
    const keyOf = (each: StoredClass) => [
      ...[each.length, each.dimension, ...quantumKey(each), each.distance],
      ...(this.#goal.by ? each.weights.flatMap(({ weight, count }) => [-weight, count]) : []),
      ...[each.order, each.index],
    ];
    const classes = [...this.#classes.values()];
    for (const { positions } of classes) positions?.sort((a, b) => a - b);
    const keyed = classes.map((each) => ({ each, key: keyOf(each) }));
    keyed.sort(({ key: a }, { key: b }) => {
      const at = a.findIndex((value, position) => value !== b[position]);
      return a[at] < b[at] ? -1 : 1;
    });
    return keyed.map(({ each }) => each);
  }

  stored(): Pick<Stored, 'waiting' | 'classes'> {
    const classes = this.sorted().map((each) => ({ ...each, representative: undefined }));
    return { waiting: [...this.waiting], classes };
  }
}
