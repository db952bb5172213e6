import type { Day } from '@domain/basics/day';

/** Where the sample fund's files end. In a sample book this day stands in for today. */
export const SAMPLE_LAST_DAY: Day = '2026-01-09';
