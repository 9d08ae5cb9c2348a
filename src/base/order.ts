/**
 * Some items and all that they need, each after what it needs. No chain is too long for the stack.
 * `onCircle` gets an item that needs itself, before the item that closes the circle is given.
 */
export function* inOrderOfNeed<Item>(
  items: Iterable<Item>,
  needs: (item: Item) => readonly Item[],
  onCircle: (item: Item) => void,
): Generator<Item> {
  const isDone = new Map<Item, boolean>();
  const stack = [...items].reverse().map((item) => ({ item, isReady: false }));
  for (let step; (step = stack.pop());) {
    const { item, isReady } = step;
    if (isReady) {
      isDone.set(item, true);
      yield item;
    } else if (!isDone.has(item)) {
      isDone.set(item, false);
      stack.push({ item, isReady: true });
      for (const need of needs(item).toReversed()) stack.push({ item: need, isReady: false });
    } else if (!isDone.get(item)) onCircle(item);
  }
}
