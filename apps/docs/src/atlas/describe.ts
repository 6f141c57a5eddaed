// Entries in words and links.
import { withBase } from 'vitepress';

import { typedCode, writeState } from '../explorer/state/state.js';
import type { AtlasEntry, AtlasFamily, AtlasFind, CyclicEntry } from './entries.js';

export function parametersOf(entry: AtlasEntry | CyclicEntry): string {
  const length = 'imageLength' in entry ? entry.imageLength : entry.k * entry.length;
  return `[${length}, ${entry.dimension}, ${entry.distance}]`;
}

export function constructionOf({ form, twist, groupName }: AtlasFamily): string {
  if (groupName) return `under ${groupName}`;
  return `${twist ? 'twisted ' : ''}${form?.replace('bordered-', 'bordered ') ?? 'cyclic'}`;
}

export function statusOf({ proven }: AtlasFind): string {
  return proven ? 'best in this family' : 'best found';
}

/** A code of a form or a group is opened from its rows, and a cyclic one by its index. */
export function explorerLink(
  find: AtlasFind & { construction?: readonly string[] },
  binary = false,
) {
  const { m, k, length, form, twist, groupName, index, construction = [] } = find;
  const code = form
    ? { ...typedCode(form, construction.join('\n')), twist: String(twist ?? '') }
    : groupName
      ? typedCode('generators', `${construction.join(', ')} under ${groupName}`)
      : { family: 'self-dual', index };
  const ring = { m: `${m}`, k: `${k}`, length: `${length}`, binary: binary && m > 1 ? '1' : '' };
  return withBase('/explorer.html') + writeState({ ...ring, ...code });
}
