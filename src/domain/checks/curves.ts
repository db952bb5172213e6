import { big, ZERO } from '../basics/decimal';
import { FLAT } from '../facts/perils';
import { type Curve, MONTHS } from '../facts/types';
import { type RowCheck, errorIf, notNegative } from '../facts/validation';

export const checkCurve: RowCheck<Curve> = (curve) => [
  ...errorIf(
    curve.curve.toLowerCase() === FLAT,
    'curve',
    `"${FLAT}" is built in, and gives every day the same weight.`,
    'Choose another name.',
  ),
  ...errorIf(
    /[;:,]/.test(curve.curve),
    'curve',
    'A list of perils could not hold a name with a comma, colon or semicolon.',
    'Choose another name.',
  ),
  ...MONTHS.flatMap((month) => notNegative(month, curve[month])),
  ...errorIf(
    MONTHS.every((month) => big(curve[month]).eq(ZERO)),
    'jan',
    'Every month has a weight of 0.',
    'Give a weight to at least one month.',
  ),
];
