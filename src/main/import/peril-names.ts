// The trade's words for perils, as the names that a book uses.
import { wordsOf } from '../sheets/cells/words';

const GULF_AND_ATLANTIC =
  'us|florida|fl|texas|tx|louisiana|gulf|gulf coast|southeast|northeast|atlantic|north atlantic';
const TROPICAL = 'wind|windstorm|ws|hurricane|hu|named storm|named windstorm|tropical cyclone|tc';

/** One spelling for each region and hazard that has several. */
const SPELLINGS: [RegExp, string][] = [
  [/\b(u s a|u s|usa|united states)\b/, 'us'],
  [/\b(ca|cal|calif)\b/, 'california'],
  [/\b(jp|jpn|japanese)\b/, 'japan'],
  [/\b(eu|euro|european|pan european)\b/, 'europe'],
  [/\b(au|aus|australian)\b/, 'australia'],
  [/\bnz\b/, 'new zealand'],
  [/\b(eq|quakes?|earthquakes)\b/, 'earthquake'],
  [/\bterror\b/, 'terrorism'],
  [/(?<=storm|hurricane|typhoon|cyclone|fire)s\b/, ''],
];

/** Each built-in curve, with its regions and its hazards. Where only one region has it, none is needed. */
const SEASONAL: [curve: string, regions: string, hazards: string][] = [
  ['us-hurricane', GULF_AND_ATLANTIC, TROPICAL],
  ['us-hurricane', '', 'hurricane'],
  ['japan-typhoon', 'japan', 'typhoon|ty|wind|windstorm|ws|tropical cyclone|tc'],
  ['europe-windstorm', 'europe|uk', 'wind|windstorm|wind storm|ws|storm|winter storm'],
  ['us-severe-storm', 'us|', 'scs|severe (convective |thunder)?storm|tornado( hail)?'],
  ['us-winter-storm', 'us', 'winter storm|winterstorm|freeze'],
  ['california-wildfire', 'california', 'wildfire|wild fire|wf'],
  ['australia-cyclone', 'australia', 'cyclone|tropical cyclone|tc|wind'],
];

/** `us-hurricane` for "US Wind", and `california-earthquake` for "CA Quake". */
export function perilNamed(written: string): string {
  const plain = wordsOf(written).join(' ');
  const words = SPELLINGS.reduce((text, [other, usual]) => text.replace(other, usual), plain);
  const seasonal = SEASONAL.find(([, regions, hazards]) =>
    new RegExp(`^((${regions}) ?(${hazards})|(${hazards}) (${regions}))$`).test(words),
  );
  if (seasonal) return seasonal[0];
  return isMix(written, words)
    ? written
    : words.replace(/^earthquake (.+)/, '$1 earthquake').replaceAll(' ', '-');
}

/** "US Wind & EQ" ends as an earthquake does, but has a season, and needs its weights. */
function isMix(written: string, words: string): boolean {
  const seasonal = new RegExp(
    `\\b(${TROPICAL}|typhoon|ty|cyclone|storm|scs|(wild)?fire|wf|flood|hail|multi|all|perils?)\\b`,
  );
  return !words.endsWith('no season') && (seasonal.test(words) || /[&+]/.test(written));
}
