// Where the codes of a classification come from, and how far each source has got.
import { isRingCode } from '@chainring/chain-ring-ideals/internal';
import { InputError } from '@chainring/finite-fields';
import { describeValue } from '@chainring/finite-fields/internal';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import * as v from 'valibot';
import { nextTurn } from '#threads';
import { checkResumable } from '../../runtime/checkpoints.js';
import type { Derivation } from '../derived/family.js';
import { checkGroupLength } from '../../questions/equivalence/canonical-form.js';
import { GivenCode } from '../../linear/given-code.js';
import { isOverField } from '../../linear/linear-code.js';
import { checkHasImages, grayImage } from '../../map/gray-image.js';
import type { GrayOptions } from '../../map/gray-map.js';
import type { Steps } from '../../runtime/job.js';
import type { Settings } from '../../runtime/options.js';
import { runSteps } from '../../runtime/run-steps.js';
import type { CodeName } from '../findings.js';
import { makePlan, type SearchGoal } from '../goal.js';
import { mapOf } from '../plan.js';
import { codeOf, type SearchedFamily } from '../kinds.js';
import { openOrbitSearch, type OrbitOptions } from '../search-family.js';
import type { SearchState } from '../stored/state.js';
import type { ClassList } from './class-list.js';
import { storedSource, type Stored, type Waiting } from './state.js';

/** Finds the class of a code that is in the waiting list. It resolves when there is room for more. */
export type Visit = (code: Waiting, member: unknown, image: GivenCode) => Promise<void>;

export interface Source {
  /** For a stream the total is null. The group is that of the latest draws. */
  progress(): { covered: bigint; total: bigint | null; group?: string };
  /** How far it has got. Each code before that is done with, or is in the waiting list. */
  stored(): Pick<Stored, 'search' | 'read'>;
  /** Goes to where an earlier run stopped, and says whether it got there before the signal. */
  restore(list: ClassList): Promise<boolean>;
  /** One of the codes that the restored list has, and where it comes from if it is derived. */
  memberOf(name: Pick<Waiting, 'index' | 'code'>): Partial<Derivation> & { code: unknown };
  /** Adds the remaining codes to the waiting list and visits them, until the signal. */
  run(list: ClassList, visit: Visit): Promise<void>;
}

function linearCodeOf(member: unknown, options: GrayOptions) {
  const { binary, fieldBasis } = options;
  const isBare = isRingCode(member) || isOverField(member);
  const { code, ...own } = (
    isBare ? { code: member } : { ...(member as object) }
  ) as GrayOptions & { code: unknown };
  if (isOverField(code)) return code;
  if (!isRingCode(code)) {
    const rule = 'a code over a ring, a LinearCode or a Matrix, or have one as its field "code"';
    const message = `each of the codes must be ${rule}; got ${describeValue(member)}`;
    throw new InputError(message, { argument: 'codes', value: member });
  }
  const { grayMap, basis } = (own.grayMap ?? own.basis) === undefined ? options : own;
  return grayImage(code, {
    ...{ grayMap, basis },
    binary: own.binary ?? binary,
    fieldBasis: own.fieldBasis ?? (own.binary === false ? undefined : fieldBasis),
  });
}

export function imageOf(member: unknown, options: GrayOptions): GivenCode {
  const image = new GivenCode(linearCodeOf(member, options));
  checkGroupLength(image.length);
  return image;
}

/** What a stored classification calls a family with its Gray map and its random draws. */
export function nameOfFamily(
  family: SearchedFamily,
  options: SearchGoal,
  resumed?: Stored,
): Stored['source'] {
  const plan = makePlan(family, options, { random: resumed?.source.random });
  checkHasImages(mapOf(plan));
  return v.parse(storedSource, { ...plan, hullDimensions: plan.hullDimensions ?? undefined });
}

/** One code of each orbit of a family, or its random draws. */
export function familySource(
  family: SearchedFamily,
  options: OrbitOptions & { readonly signal: AbortSignal },
  resumed?: Stored,
): Source {
  const search = openOrbitSearch(family, options, resumed?.search as SearchState | undefined);
  const memberOf: Source['memberOf'] = (name) => codeOf(search.plan, name as CodeName, family);
  return {
    progress: search.progress,
    stored: () => ({ search: { ...search.state() } }),
    restore: () => Promise.resolve(true),
    memberOf,
    async run(list, visit) {
      await search.run(async (orbits) => {
        const codes = orbits.map(({ indices, distance, code }) => {
          return { index: indices[0], size: BigInt(indices.length), distance, code } as Waiting;
        });
        for (const code of codes) list.waiting.add(code);
        for (const code of codes) {
          if (options.signal.aborted) return;
          const member = memberOf(code).code;
          await visit(code, member, imageOf(member, options));
        }
      });
    },
  };
}

/** The hash of a list of codes with one more. It covers the field, the length and the bit planes of the rows. */
function* hashWith(hash: string, image: GivenCode): Steps<string> {
  const { m, modulus, rowCount, planeWords, words } = yield* image.basis();
  const next = sha256.create().update(utf8ToBytes(`${hash} ${modulus} ${image.length} `));
  const bytes = Math.ceil(image.length / 8);
  for (let plane = 0; plane < m * rowCount; plane++) {
    next.update(new Uint8Array(words.buffer, words.byteOffset + 4 * plane * planeWords, bytes));
    if (plane % 256 === 255) yield;
  }
  return bytesToHex(next.digest()).slice(0, 32);
}

/** The codes of an iterable. A resumed run reads them again, and checks that they are the same. */
export function streamSource(
  members: Iterable<unknown> | AsyncIterable<unknown>,
  options: GrayOptions & Pick<Settings, 'signal'> & Pick<SearchGoal, 'quantum'>,
  settings: Settings & { readonly signal: AbortSignal },
  resumed?: Stored,
): Source {
  const { signal } = settings;
  const kept = new Map<bigint, unknown>();
  let read = { count: 0n, hash: '' };
  const iterator = (async function* () {
    yield* members;
  })();

  /** Reads up to a count, and says whether the signal let it. A stop does not wait for a member. */
  async function readUntil(
    end: bigint | undefined,
    take: (index: bigint, member: unknown, image: GivenCode) => unknown,
  ): Promise<boolean> {
    const stopped = new Promise((resolve) => signal.addEventListener('abort', resolve));
    const reading = async () => {
      while (read.count !== end) {
        const next = await iterator.next();
        if (next.done || signal.aborted) return;
        const image = imageOf(next.value, options);
        const product = options.quantum && image.hermitian ? ' Hermitian' : '';
        const hash = await runSteps(hashWith(read.hash + product, image), settings);
        if (hash === undefined || signal.aborted) return;
        read = { count: read.count + 1n, hash };
        await take(read.count - 1n, next.value, image);
      }
    };
    if (!signal.aborted) await Promise.race([reading(), stopped]);
    return !signal.aborted;
  }
  // The signal also comes at the end of every run.
  signal.addEventListener('abort', () => void iterator.return().catch(() => undefined));

  return {
    progress: () => ({ covered: read.count, total: null }),
    stored: () => ({ read }),
    async restore(list) {
      if (!resumed?.read) return true;
      const { count, hash } = resumed.read;
      const needed = new Set(list.indices);
      const keep = async (index: bigint, member: unknown) => {
        if (needed.has(index)) kept.set(index, member);
        if (index % 64n === 63n) await nextTurn();
      };
      // The caller's signal may have ended the stream itself.
      if (!(await readUntil(count, keep)) || options.signal?.aborted) return false;
      const fault =
        read.count < count
          ? `it has read ${count} codes, and this list has only ${read.count}`
          : `the ${count} codes that it has read are not the first ${count} of this list`;
      if (read.hash !== hash) checkResumable('classification', fault);
      return true;
    },
    memberOf: ({ index }) => ({ code: kept.get(index) }),
    async run(list, visit) {
      await readUntil(undefined, (index, member, image) => {
        const code = { index, size: 1n };
        list.waiting.add(code);
        return visit(code, member, image);
      });
    },
  };
}
