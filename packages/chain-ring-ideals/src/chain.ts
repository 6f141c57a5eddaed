// If the twist involves u, a local ring is a chain ring when e = 1, or when λ is a constant plus u
// times a unit. Its ideals are then the ⟨u^r·f^a⟩, which a lattice without z numbers by i = r·e + a.
// Words are converted through the Hermite form.
import type { Polynomial } from '@chainring/polynomials';
import { Decomposition } from './decomposition.js';
import { HermiteDecomposition } from './hermite/decomposition.js';
import type { HermiteIdeal, HermiteRing } from './hermite/ring.js';
import type { Term } from './local-ring.js';
import type { Coefficients, Relation } from './relation.js';
import type { Lattice, TwoGeneratorIdeal } from './two-generator/lattice.js';
import { TwoGeneratorRing } from './two-generator/ring.js';

class LocalChainRing extends TwoGeneratorRing {
  readonly #hermite: HermiteRing;
  readonly #known: HermiteIdeal[] = [];

  constructor(lattice: Lattice, hermite: HermiteRing) {
    super(lattice, hermite.factor, hermite.relation);
    this.#hermite = hermite;
  }

  fromHermite(ideal: HermiteIdeal): TwoGeneratorIdeal {
    const i = this.lattice.L - this.#hermite.dimension(ideal);
    return this.lattice.ideal({ i, s: i });
  }

  toHermite({ i }: TwoGeneratorIdeal): HermiteIdeal {
    const { k, e, lattice } = this;
    return (this.#known[i] ??= this.#hermite.generatedBy([
      lattice.shift([this.#hermite.power(i % e)], Math.floor(i / e), k),
    ]));
  }

  override torsionExponents({ i }: TwoGeneratorIdeal): number[] {
    const { k, e } = this;
    return Array.from({ length: k }, (_, r) => Math.max(0, Math.min(e, i - r * e)));
  }

  override generatedBy(elements: readonly Coefficients[]): TwoGeneratorIdeal {
    return this.fromHermite(this.#hermite.generatedBy(elements));
  }

  override terms({ i }: TwoGeneratorIdeal): Term[][] {
    return i < this.lattice.L ? [[{ u: Math.floor(i / this.e), f: i % this.e }]] : [];
  }
}

export class ChainDecomposition extends Decomposition<TwoGeneratorIdeal> {
  readonly localRings: readonly LocalChainRing[];
  readonly #hermite: HermiteDecomposition;

  constructor(lattice: Lattice, relation: Relation) {
    super(relation);
    this.#hermite = new HermiteDecomposition(relation);
    this.localRings = this.#hermite.localRings.map((ring) => new LocalChainRing(lattice, ring));
  }

  principalIdeals(word: Coefficients): TwoGeneratorIdeal[] {
    const ideals = this.#hermite.principalIdeals(word);
    return this.localRings.map((ring, at) => ring.fromHermite(ideals[at]));
  }

  leadingWord(ideals: readonly TwoGeneratorIdeal[], r: number, divisor: Polynomial): Polynomial[] {
    const forms = this.localRings.map((ring, at) => ring.toHermite(ideals[at]));
    return this.#hermite.leadingWord(forms, r, divisor);
  }

  basis(position: number, ideal: TwoGeneratorIdeal): Iterable<Coefficients> {
    return this.#hermite.basis(position, this.localRings[position].toHermite(ideal));
  }
}
