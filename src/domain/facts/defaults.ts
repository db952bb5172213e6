import { STANDARD_HOLIDAYS } from './calendars';
import { canonical } from './identity';
import { defaultSettings } from './settings';
import { type Buffer, type Curve, type FactSet, MONTHS } from './types';

function curve(name: string, percentByMonth: string, source: string): Curve {
  const weights = percentByMonth.split(' ');
  const months = Object.fromEntries(MONTHS.map((month, index) => [month, weights[index]]));
  return { ...months, curve: name, source } as Curve;
}

const BUILT_IN_CURVES: readonly Curve[] = [
  curve(
    'us-hurricane',
    '0 0 0 0 0.4 7.7 8.9 25.1 40.9 14.6 2.4 0',
    'ICAT: the dates of 247 damaging US landfalls, 1900–2017, each counted once.',
  ),
  curve(
    'us-hurricane-major',
    '0 0 0 0 0.1 2.3 1.4 29.9 51.8 12.7 1.7 0',
    'ICAT: 247 US landfalls, 1900–2017, weighted by normalised damage and smoothed by ±10 days.',
  ),
  curve(
    'japan-typhoon',
    '0 0 0 0.5 1.1 5.9 16.7 34.4 32.3 8.6 0.5 0',
    'Japan Meteorological Agency: 186 landfalls, 1951–2015, each counted once.',
  ),
  curve(
    'europe-windstorm',
    '33.2 22.1 11.8 0.5 0 0 0 0 1.2 4 5.1 22.2',
    'XWS: only 16 storms that caused insured loss, 1987–2012, counted and smoothed by ±40 days.',
  ),
  curve(
    'us-severe-storm',
    '1.5 4.2 13.3 25.2 26.4 13.3 6 4.5 0.9 1.6 1 2',
    'NOAA NCEI: 203 billion-dollar storms, 1980–2024, weighted by real cost, smoothed by ±15 days.',
  ),
  curve(
    'us-winter-storm',
    '44.9 22 6.2 0.1 0 0 0 0 0 2.5 2.6 21.6',
    'NOAA NCEI: only 24 billion-dollar storms, 1980–2024, counted and smoothed by ±25 days.',
  ),
  curve(
    'california-wildfire',
    '0.3 0.1 0.2 0.6 2.3 12.7 23.1 27.7 16.3 11.3 3.7 1.8',
    'CAL FIRE: 13,224 fires, 1950–2017, weighted by area and smoothed by ±15 days. ' +
      'Insured losses peak later in the year than area burnt.',
  ),
  curve(
    'australia-cyclone',
    '15.7 22.7 29.6 14.7 3.1 0.5 0 0 0 0 1.2 12.6',
    'Insurance Council of Australia: only 33 cyclones, 1967–2014, counted and smoothed by ±25 days.',
  ),
];

const ILLUSTRATIVE_BUFFERS: readonly Buffer[] = [
  { months: 3, factor: '2' },
  { months: 6, factor: '1.5' },
  { months: 9, factor: '1.25' },
  { months: 12, factor: '1.1' },
  { months: 15, factor: '1.05' },
  { factor: '1' },
];

/** Whether a buffer table, in the order of its steps, is still the one that every book starts with. */
export function isExampleBuffers(steps: readonly Buffer[]): boolean {
  return steps.map(canonical).join() === ILLUSTRATIVE_BUFFERS.map(canonical).join();
}

/** What a new book starts with. It keeps its own copy, so a new release cannot move its NAVs. */
export function openingFacts(name: string, currency: string): FactSet {
  return {
    settings: [defaultSettings(name, currency)],
    curves: BUILT_IN_CURVES,
    holidays: STANDARD_HOLIDAYS,
    buffers: ILLUSTRATIVE_BUFFERS,
  };
}
