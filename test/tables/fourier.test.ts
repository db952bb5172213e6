import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { spectrumOf, valuesOf } from '@domain/risk/tables/fourier';
import { scrambled } from '@domain/risk/tables/portable-math';

const sampleOf = (length) => Float64Array.from({ length }, (_, index) => scrambled(index));

it.for([4, 8, 16, 128, 256])('transforms %i values as the definition does, and back', (size) => {
  const values = sampleOf(size);
  const spectrum = spectrumOf(values);
  for (let k = 0; k <= size / 2; k++) {
    const sumOf = (wave) =>
      values.reduce((sum, value, n) => sum + value * wave((-2 * Math.PI * k * n) / size), 0);
    expect(spectrum[2 * k]).toBeCloseTo(sumOf(Math.cos), 10);
    expect(spectrum[2 * k + 1]).toBeCloseTo(sumOf(Math.sin), 10);
  }
  valuesOf(spectrum).forEach((value, index) => expect(value).toBeCloseTo(values[index], 13));
});

it.for([
  [4096, 'd44a522fdeb55a24'],
  [8192, '59e62b3b45d0d74f'],
])('gives for %i values the very bits that struck NAVs rest on', ([size, hash]) => {
  const spectrum = spectrumOf(sampleOf(size)).join();
  expect(createHash('sha256').update(spectrum).digest('hex').slice(0, 16)).toBe(hash);
});
