// FFT libraries take their sines from the engine, and a mark must come out the same on every one.
// Struck NAVs rest on the last bit of these sums, so their order must not change.
import { remembered } from '../../basics/collections';
import { unitCircle } from './portable-math';

const circles = new Map<number, Float64Array>();

/**
 * The discrete Fourier transform of `values`, whose count is a power of 2 from 4, as real and imaginary
 * parts in pairs. Only the lower half is given, up to index `size + 1`: the upper would mirror it.
 */
export function spectrumOf(values: Float64Array): Float64Array {
  const size = values.length;
  const circle = remembered(circles, size, () => unitCircle(size));
  const spectrum = new Float64Array(2 * size);

  /** Transforms `count` evenly spaced values from `first`, into the spectrum from `start` on. */
  function transform(first: number, count: number, start: number): void {
    const stride = size / count;
    if (count === 2) {
      spectrum[start] = values[first] + values[first + stride];
      spectrum[start + 2] = values[first] - values[first + stride];
      return;
    }
    const quarter = count >> 1;
    for (let part = 0; part < 4; part++) {
      if (count === 4) spectrum[start + part * quarter] = values[first + part * stride];
      else transform(first + part * stride, count >> 2, start + part * quarter);
    }
    transformFour(spectrum, start, quarter);
    for (let at = 2; 2 * at <= quarter; at += 2) {
      for (let part = 1; part < 4; part++) {
        turn(spectrum, start + part * quarter + at, circle, part * at * stride);
      }
      transformFour(spectrum, start + at, quarter);
      if (2 * at === quarter) break;
      mirror(spectrum, start + 2 * quarter + at, start + 2 * quarter - at);
      mirror(spectrum, start + 3 * quarter + at, start + quarter - at);
    }
  }

  transform(0, size, 0);
  return spectrum.subarray(0, size + 2);
}

/** The inverse. A spectrum's real less its imaginary part is Hartley's transform, which undoes itself. */
export function valuesOf(spectrum: Float64Array): Float64Array {
  const size = spectrum.length - 2;
  return hartleyOf(spectrumOf(hartleyOf(spectrum))).map((value) => value / size);
}

function hartleyOf(spectrum: Float64Array): Float64Array {
  const size = spectrum.length - 2;
  const hartley = new Float64Array(size);
  for (let point = 0; point <= size / 2; point++) {
    hartley[(size - point) % size] = spectrum[2 * point] + spectrum[2 * point + 1];
    hartley[point] = spectrum[2 * point] - spectrum[2 * point + 1];
  }
  return hartley;
}

function mirror(values: Float64Array, from: number, to: number): void {
  values[to] = values[from];
  values[to + 1] = -values[from + 1];
}

/** Multiplies one number by a point of the unit circle. */
function turn(values: Float64Array, at: number, circle: Float64Array, point: number): void {
  const real = values[at];
  const imaginary = values[at + 1];
  values[at] = real * circle[point] - imaginary * circle[point + 1];
  values[at + 1] = real * circle[point + 1] + imaginary * circle[point];
}

/** Transforms, in place, the number at `a` and the three that follow it at each `gap`. */
function transformFour(values: Float64Array, a: number, gap: number): void {
  const b = a + gap;
  const c = b + gap;
  const d = c + gap;
  const evenSumReal = values[a] + values[c];
  const evenSumImaginary = values[a + 1] + values[c + 1];
  const evenDifferenceReal = values[a] - values[c];
  const evenDifferenceImaginary = values[a + 1] - values[c + 1];
  const oddSumReal = values[b] + values[d];
  const oddSumImaginary = values[b + 1] + values[d + 1];
  const oddDifferenceReal = values[b] - values[d];
  const oddDifferenceImaginary = values[b + 1] - values[d + 1];
  values[a] = evenSumReal + oddSumReal;
  values[a + 1] = evenSumImaginary + oddSumImaginary;
  values[b] = evenDifferenceReal + oddDifferenceImaginary;
  values[b + 1] = evenDifferenceImaginary - oddDifferenceReal;
  values[c] = evenSumReal - oddSumReal;
  values[c + 1] = evenSumImaginary - oddSumImaginary;
  values[d] = evenDifferenceReal - oddDifferenceImaginary;
  values[d + 1] = evenDifferenceImaginary + oddDifferenceReal;
}
