/** The curve that gives every day of a year the same weight. It needs no fact. */
export const FLAT = 'flat';

const SEASONLESS =
  /^([\p{L}\d]+-)*(earthquake|tsunami|volcano|cyber|terrorism|pandemic|mortality|marine|aviation|no-season)$/u;

/** A peril such as `japan-earthquake` needs no curve, and runs off as `flat` does. */
export function isSeasonless(peril: string): boolean {
  return peril === FLAT || SEASONLESS.test(peril);
}
