import { bonds, trades } from './bond-kinds';
import { type ImportField, type KindSpec, list, optional } from './column';
import { contracts } from './contract-kinds';

export const SHARE_BOUNDS: ImportField[] = [
  optional('min_share', 'rate', {
    label: 'Least share',
    also: 'minimum share, min line, minimum line, min signed line, line min',
    help: 'That the search for the best lines may take. Blank for 0%.',
  }),
  optional('max_share', 'rate', {
    label: 'Most share',
    also:
      'maximum share, max line, maximum line, max signed line, line max, available share, share available, ' +
      'available line, line available, offered share, share offered, offered line, line offered, share on offer',
    help: 'Blank for the share, or else 100%.',
  }),
];

function columnNamed({ columns }: KindSpec, wanted: string): ImportField {
  return columns.filter(({ name }) => name === wanted)[0];
}

const ID = columnNamed(contracts, 'id');
const TYPE = columnNamed(contracts, 'type');
const CEDANT = columnNamed(contracts, 'cedant');

const CHANGES: Record<string, Partial<ImportField>> = {
  id: {
    isRequired: true,
    names: undefined,
    aliases: [...ID.aliases, ...list('submission, submission id, submission ref, bond id, bond')],
    help: 'If you book it, the position has this ID.',
  },
  cedant: { aliases: [...CEDANT.aliases, 'sponsor'] },
  type: {
    help: 'Blank for a row with a spread, which is a bond.',
    choices: {
      ...TYPE.choices,
      bond: list('cat bond, catastrophe bond, 144a, note'),
    },
  },
  currency: { isRequired: true },
  share: { fallback: undefined, help: 'That a plan starts from. Blank for the most.' },
  face: {
    signedBy: undefined,
    aliases: list('face value, face amount, nominal, notional, face on offer, issue size'),
    help: 'All that is on offer. The shares are of this.',
  },
  price: { aliases: ['clean price'], lastResort: undefined, help: 'Blank for 100.' },
  issue_date: { section: 'If it is a bond', isFolded: true },
};

function bondTerms(): ImportField[] {
  const own = bonds.columns.filter(({ name }) => !columnNamed(contracts, name));
  const [first, rest] = [true, false].map((isFirst) =>
    own.filter(({ name }) => (name === 'issue_date') === isFirst),
  );
  const size = ['face', 'price'].map((name) => columnNamed(trades, name));
  return [...first, ...size, ...rest].map((column) => ({ ...column, section: undefined }));
}

/** Which terms a row needs depends on its type, so the checks ask for them. */
function ofEither(column: ImportField): ImportField[] {
  const changed = { ...column, isRequired: false, needsHeading: false, ...CHANGES[column.name] };
  return column.name === 'share' ? [changed, ...SHARE_BOUNDS] : [changed];
}

export const candidates: KindSpec = {
  ...contracts,
  label: 'Candidates',
  one: 'candidate',
  help: 'Contracts and bonds on offer, to plan with on the What-if screen. They move no NAV.',
  columns: [...contracts.columns, ...bondTerms()].flatMap(ofEither),
};
