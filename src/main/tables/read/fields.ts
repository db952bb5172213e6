/** Where each field's value sits in a `Values`. Those that may be text come first. */
export const SLOT = {
  event: 0,
  summary: 1,
  perspective: 2,
  catalogueType: 3,
  view: 4,
  year: 5,
  weight: 6,
  month: 7,
  day: 8,
  date: 9,
  sample: 10,
  sampleType: 11,
  loss: 12,
  rate: 13,
  independent: 14,
  correlated: 15,
  deviation: 16,
  exposure: 17,
} as const;

export const LAST_LABEL_SLOT = SLOT.view;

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

export const DAY_OF_YEAR = 'dayofyear doy julianday dayid daynumber dayno';

/** Each field's usual headings, without case or punctuation, the likeliest first. */
export const HEADINGS: Record<Field, string> = {
  year:
    'period periodid periodno periodnumber yearid yearno yearnumber yearindex simyear simulationyear ' +
    'simulatedyear modelyear trial trialid year yr simulation simulationid sim iteration',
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
  'impactedexposure meanimpactedexposure maximpactedexposure sourceid perilcode peril perilset ' +
  'perilsetcode modelcode model modelid regioncode subregion zone eventdescription magnitude';
