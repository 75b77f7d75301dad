/** An entry known to be in range. Unlike `at`, it sees one kind of array, so it stays fast. */
export function read(values: Float64Array, index: number): number {
  return values[index] as number;
}

/** The scalar product. */
export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += read(a, i) * read(b, i);
  return sum;
}

/** The largest size of an entry. */
export function largest(values: Float64Array): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) most = Math.max(most, Math.abs(read(values, i)));
  return most;
}

/** A vector of what `entry` gives for each index; far quicker than a typed array's `map` or `from`. */
export function vectorOf(length: number, entry: (index: number) => number): Float64Array {
  const values = new Float64Array(length);
  for (let i = 0; i < length; i++) values[i] = entry(i);
  return values;
}

/** Adds `factor` times `b` to `a`. */
export function addScaled(a: Float64Array, factor: number, b: Float64Array): void {
  for (let i = 0; i < a.length; i++) a[i] = read(a, i) + factor * read(b, i);
}

/** In entries. The engine keeps up to 8 in the object itself, and more in a buffer that is costly to get. */
const INLINE = 8;
const SLAB = 2048;
let slab: ArrayBuffer | undefined;
let taken = 0;

/** A zeroed vector for the library's own use. It may share its buffer, so it must not be in a result. */
export function vector(length: number): Float64Array {
  if (length <= INLINE || length > SLAB / 8) return new Float64Array(length);
  if (!slab || 8 * (taken + length) > slab.byteLength)
    [slab, taken] = [new ArrayBuffer(8 * SLAB), 0];
  return new Float64Array(slab, 8 * ((taken += length) - length), length);
}

/** Several of {@link vector}. */
export function vectors(count: number, length: number): Float64Array[] {
  const all = [];
  while (all.length < count) all.push(vector(length));
  return all;
}

/** How many of these ascending values are at most `value`. */
export function countUpTo(sorted: readonly number[], value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] as number) <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The values in ascending order, without repeats. */
export function ascending(values: readonly number[]): readonly number[] {
  const already = values.every((value, i) => !i || value > (values[i - 1] as number));
  return already
    ? values
    : [...values].sort((a, b) => a - b).filter((v, i, all) => v !== all[i - 1]);
}
