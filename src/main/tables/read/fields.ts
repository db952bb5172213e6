/** Where each field's value sits in a `Values`. */
export const SLOT = {
  year: 0,
  weight: 1,
  event: 2,
  month: 3,
  day: 4,
  date: 5,
  summary: 6,
  sample: 7,
  sampleType: 8,
  loss: 9,
  rate: 10,
  independent: 11,
  correlated: 12,
  deviation: 13,
  exposure: 14,
} as const;

export type Field = keyof typeof SLOT;

/**
 * One row as numbers, NaN where it is blank. An id is as `Labels` codes it, and a date is its day
 * in a table's year. Readers fill the same array again for each of millions of rows.
 */
export type Values = Float64Array;

export function blankValues(): Values {
  return new Float64Array(Object.keys(SLOT).length).fill(NaN);
}

export const AMOUNTS: Field[] = ['loss', 'independent', 'correlated', 'deviation', 'exposure'];

/** How a number that was never computed is written. */
export const NOT_A_NUMBER = /^(-?nan|na|n\/a|null|none)?$/i;

export const ISO_DATE = /^\d{4}-(\d\d)-(\d\d)([T ][\d:.]+Z?)?$/;

/** What stands in place of an id on a row of totals. */
export const SUMMING_LABEL =
  /\b(sub)?tota(l[es]?|al|ux)\b|^(sum(me|a)?|aal|average|mean|gesamt\w*|合計|計):?$/i;

/** Each field's usual headings, without case or punctuation. An earlier group wins over a later. */
export const HEADINGS: Record<Field, string[]> = {
  year: [
    'period periodid periodno periodnumber',
    'yearid yearno yearnumber yearindex simyear simulationyear simulatedyear modelyear trial trialid',
    'year yr simulation simulationid sim iteration',
  ],
  weight: ['periodweight yearweight weight'],
  event: ['eventid eventno eventnumber eventnum eventcode', 'event', 'id'],
  month: ['month eventmonth'],
  day: ['dayofyear doy julianday dayid daynumber dayno', 'day eventday dayofmonth'],
  date: ['eventdate', 'lossdate', 'date'],
  summary: ['summaryid'],
  sample: ['sampleid sidx sample'],
  sampleType: ['sampletype'],
  loss: ['loss losses lossamount eventloss meanloss mean perspvalue expectedloss'],
  rate: ['rate eventrate annualrate frequency annualfrequency freq lambda'],
  independent: ['stddevi sdevi sdi stdevi stdi stddevindependent independentstddev independentsd'],
  correlated: ['stddevc sdevc sdc stdevc stdc stddevcorrelated correlatedstddev correlatedsd'],
  deviation: ['stddev sd sdloss stdev sdev std standarddeviation totalstddev deviation'],
  exposure: [
    'expvalue exp exposure exposurevalue exposedvalue expval',
    'maxloss maximumloss',
    'maximpactedexposure',
  ],
};
