export type NextWord = () => number;

/** Gives 32 random bits a call. */
export function secureWords(): NextWord {
  const pool = new Uint32Array(1024);
  let used = pool.length;
  return () => {
    if (used === pool.length) {
      crypto.getRandomValues(pool);
      used = 0;
    }
    return pool[used++] as number;
  };
}

/** Words beyond the last whole multiple of the length are rejected: they would favour early items. */
export function pick(items: ArrayLike<string>, next: NextWord): string {
  const limit = 2 ** 32 - (2 ** 32 % items.length);
  let word = next();
  while (word >= limit) word = next();
  return items[word % items.length] as string;
}

/** Draws just enough bits, again and again until they are below `bound`. */
export function below(bound: bigint, next: NextWord): bigint {
  const bits = (bound - 1n).toString(2).length;
  for (;;) {
    let value = 0n;
    for (let drawn = 0; drawn < bits; drawn += 32) value = (value << 32n) | BigInt(next());
    value = BigInt.asUintN(bits, value);
    if (value < bound) return value;
  }
}

export function log2(value: bigint): number {
  const dropped = Math.max(0, value.toString(2).length - 53);
  return dropped + Math.log2(Number(value >> BigInt(dropped)));
}

/** How many strings hold at least one character of every class, by inclusion and exclusion. */
export function countCovering(sizes: number[], length: number, kept = 0): bigint {
  const [size, ...rest] = sizes;
  if (size === undefined) return BigInt(kept) ** BigInt(length);
  return countCovering(rest, length, kept + size) - countCovering(rest, length, kept);
}
