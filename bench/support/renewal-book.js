// A fund of 100 layers on the eve of a renewal. Half of them end, and 100 deals are on offer.
import { makeCatalogue, TABLES } from './catalogue-book.js';
import { seededRandom } from './random.js';

export const DATE = '2025-12-15';
export const CANDIDATES = 100;
const HELD = 100;
const CEDANTS = TABLES.slice(0, 10);
const COVERS = [',', 'Hurricane,', 'Hurricane;Flood,FL;TX', 'Earthquake,CA', ',NY'];
const COLUMNS =
  'id,cedant,type,currency,inception,expiry,attachment,limit,premium,reinstatements,reinstatement_rate,loss_table,covered_perils,covered_regions';

function layer(id, index, term, rate) {
  const cedant = CEDANTS[index % CEDANTS.length];
  const cover = COVERS[Math.floor(index / CEDANTS.length) % COVERS.length];
  const size = (cover === ',' ? 100e6 : 30e6) + 500_000 * index;
  const terms = `${size},${size},${Math.round(size * rate)},${index % 4 === 0 ? '1,100%' : '0,'}`;
  return `${id},${cedant},occurrence,USD,${term},${terms},${cedant},${cover}`;
}

export function makeRenewalBook(folder) {
  const { book, load } = makeCatalogue(folder, CEDANTS);
  const random = seededRandom();
  const held = Array.from({ length: HELD }, (_, index) => {
    const term = index < HELD / 2 ? '2025-01-01,2025-12-31' : '2025-06-01,2026-05-31';
    return `${layer(`C${index}`, index, term, 0.12)},5%`;
  });
  const offered = Array.from({ length: CANDIDATES }, (_, index) => {
    const row = layer(`OFFER-${index}`, index, '2026-01-01,2026-12-31', 0.05 + 0.1 * random());
    return `${row},${10 + (index % 11)}%`;
  });
  load('class,management_fee,performance_fee,initial_price', ['A,0%,0%,100'], 'classes');
  load('date,investor,class,type,amount', ['2024-12-31,Fund,A,subscription,2bn'], 'dealing');
  load('on,most', ['position,1%', 'cedant,6%'], 'limits');
  load(`${COLUMNS},share`, held, 'contracts');
  load(`${COLUMNS},max_share`, offered, 'candidates');
  return book;
}
