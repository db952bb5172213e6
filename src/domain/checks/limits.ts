import { HOLDING_KINDS } from '../holdings/registry';
import type { Limit } from '../facts/types';
import { type RowCheck, errorIf, notNegative } from '../facts/validation';

export const checkLimit: RowCheck<Limit> = ({ on, name, most }) => {
  const instruments = HOLDING_KINDS.flatMap(({ many, others }) =>
    others ? [many, others.many] : many,
  );
  const isInstrument = instruments.some((each) => each.toLowerCase() === name?.toLowerCase());
  return [
    ...notNegative('most', most),
    ...errorIf(
      name !== undefined && (on === 'level-3' || on === '1-in-100'),
      'name',
      'This limit is on the whole fund, so it names nothing.',
      'Clear the name.',
    ),
    ...errorIf(
      name !== undefined && on === 'instrument' && !isInstrument,
      'name',
      `"${name}" is not an instrument.`,
      `Use one of: ${instruments.join(', ')}.`,
    ),
  ];
};
