/** Every sum of a number from one list and a number from another, by a convolution with the fast Fourier transform. */

/**
 * The lists are ascending whole numbers from 0, and so is the result. It takes O(r log r) if the largest sum is r.
 *
 * With a 1 at each number of `a` and an i at each of `b`, the imaginary part of the square is twice the number of ways
 * to make each sum. Rounding errors stay far below 1 at any size that fits in memory.
 */
export function sumsOf(a: Int32Array, b: Int32Array): Int32Array {
  const count = a[a.length - 1] + b[b.length - 1] + 1;
  const size = 2 ** Math.ceil(Math.log2(Math.max(count, 2)));
  // Real and imaginary parts lie side by side.
  const values = new Float64Array(2 * size);
  for (const value of a) values[2 * value] = 1;
  for (const value of b) values[2 * value + 1] = 1;
  const roots = new Float64Array(size).map((_, i) => (i & 1 ? Math.sin : Math.cos)((2 * Math.PI * (i >> 1)) / size));
  square(values, 0, size, roots);
  return new Int32Array(count).map((_, sum) => sum).filter((sum) => values[2 * sum + 1] > size);
}

/** Replaces the `size` numbers from `start` on by their cyclic convolution with themselves, times `size`. */
function square(values: Float64Array, start: number, size: number, roots: Float64Array): void {
  if (size === 1) {
    const re = values[start];
    const im = values[start + 1];
    values[start] = re * re - im * im;
    values[start + 1] = 2 * re * im;
    return;
  }
  const middle = start + size;
  const step = (2 * roots.length) / size;
  // One step of the transform makes two convolutions of half the size, and one step of its inverse joins them.
  for (let x = start, y = middle, root = 0; x < middle; x += 2, y += 2, root += step) {
    const re = values[x] - values[y];
    const im = values[x + 1] - values[y + 1];
    values[x] += values[y];
    values[x + 1] += values[y + 1];
    values[y] = re * roots[root] - im * roots[root + 1];
    values[y + 1] = re * roots[root + 1] + im * roots[root];
  }
  square(values, start, size >> 1, roots);
  square(values, middle, size >> 1, roots);
  for (let x = start, y = middle, root = 0; x < middle; x += 2, y += 2, root += step) {
    const re = values[y] * roots[root] + values[y + 1] * roots[root + 1];
    const im = values[y + 1] * roots[root] - values[y] * roots[root + 1];
    values[y] = values[x] - re;
    values[y + 1] = values[x + 1] - im;
    values[x] += re;
    values[x + 1] += im;
  }
}
