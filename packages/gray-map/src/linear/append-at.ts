/** Adds an item to the list that a map has for a key, or begins that list. */
export function appendAt<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
