import { tableDayOf } from '@domain/risk/tables/calendar';

/** Where each field's value sits in a `Values`. Those that may be text come first. */
export const SLOT = {
  event: 0,
  summary: 1,
  perspective: 2,
  catalogueType: 3,
  view: 4,
  peril: 5,
  region: 6,
  model: 7,
  year: 8,
  calendarYear: 9,
  weight: 10,
  month: 11,
  day: 12,
  date: 13,
  sample: 14,
  sampleType: 15,
  loss: 16,
  rate: 17,
  independent: 18,
  correlated: 19,
  deviation: 20,
  exposure: 21,
} as const;

export const LAST_LABEL_SLOT = SLOT.model;

export type Field = keyof typeof SLOT;

/**
 * One row as numbers, NaN where it is blank. An id is as `Labels` codes it, and a date as
 * `dateValue` gives it. Readers fill the same array again for each of millions of rows.
 */
export type Values = Float64Array;

export function blankValues(): Values {
  return new Float64Array(Object.keys(SLOT).length).fill(NaN);
}

const YEAR_IN_DATE = 1000;

/** Undefined if no year has such a date. */
export function dateValue(year: number, month: number, day: number): number | undefined {
  const tableDay = tableDayOf(month, day);
  return tableDay && year * YEAR_IN_DATE + tableDay;
}

export function yearOfDate(value: number): number {
  return Math.floor(value / YEAR_IN_DATE);
}

export function tableDayOfDate(value: number): number {
  return value % YEAR_IN_DATE;
}

export const AMOUNTS: Field[] = ['loss', 'independent', 'correlated', 'deviation', 'exposure'];

/** How a number that was never computed is written. */
export const NOT_A_NUMBER = /^(-?nan|na|n\/a|null|none)?$/i;

export const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)([T ][\d:.]+Z?)?$/;

export const DAY_OF_YEAR = 'dayofyear doy julianday dayid daynumber dayno';

/** Each field's usual headings, without case or punctuation, the likeliest first. */
export const HEADINGS: Record<Field, string> = {
  year:
    'period periodid periodno periodnumber yearid yearno yearnumber yearindex simyear simulationyear ' +
    'simulatedyear modelyear trial trialid year yr simulation simulationid sim iteration',
  // Only beside a period, which has the first claim on its heading.
  calendarYear: 'calendaryear occyear eventyear year',
  peril: 'peril perilname perilcode perilset perilsetcode',
  region: 'region regionname regioncode state statecode territory subregion zone country',
  model: 'model modelcode modelid',
  weight: 'periodweight yearweight weight',
  event: 'eventid eventno eventnumber eventnum eventcode event id',
  month: 'month eventmonth occmonth',
  day: `${DAY_OF_YEAR} day eventday dayofmonth occday`,
  date: 'eventdate lossdate date',
  summary: 'summaryid',
  perspective:
    'perspcode persp perspective perspectivecode perspectivename financialperspective lossperspective',
  catalogueType:
    'catalogtypecode catalogtype cataloguetypecode cataloguetype catalog catalogue catalogcode cataloguecode',
  view: 'view losstype lossbasis basis anlsid analysisid analysis scenario run runid type',
  sample: 'sampleid sidx sample',
  sampleType: 'sampletype',
  loss: 'loss losses lossamount eventloss meanloss mean perspvalue expectedloss',
  rate: 'rate eventrate annualrate frequency annualfrequency freq lambda',
  independent: 'stddevi sdevi sdi stdevi stdi stddevindependent independentstddev independentsd',
  correlated: 'stddevc sdevc sdc stdevc stdc stddevcorrelated correlatedstddev correlatedsd',
  deviation: 'stddev sd sdloss stdev sdev std standarddeviation totalstddev deviation',
  exposure:
    'expvalue exp exposure exposurevalue exposedvalue expval maxloss maximumloss maximpactedexposure',
};

/** The other columns of Oasis's, RMS's and Verisk's layouts, none of which changes a loss. */
export const VENDORS_OWN =
  'year occyear hour minute occhour occminute occdateid chanceofloss footprintexposure ' +
  'impactedexposure meanimpactedexposure maximpactedexposure sourceid eventdescription magnitude ' +
  `lob lineofbusiness ${HEADINGS.peril} ${HEADINGS.region} ${HEADINGS.model}`;
