/** The curve that gives every day of a year the same weight. It needs no fact. */
export const FLAT = 'flat';

const SEASONLESS =
  /^([\p{L}\d]+-)*(earthquake|tsunami|volcano|cyber|terrorism|pandemic|mortality|marine|aviation|no-season)$/u;

/** A peril such as `japan-earthquake` needs no curve, and runs off as `flat` does. */
export function isSeasonless(peril: string): boolean {
  return peril === FLAT || SEASONLESS.test(peril);
}

/** Built-in curves that are the season of another's largest events, and so move with it. */
const SAME_STORMS = new Map([['us-hurricane-major', 'us-hurricane']]);

/** The peril whose events a curve is the season of. */
export function mainPeril(curve: string): string {
  return SAME_STORMS.get(curve) ?? curve;
}

/** What names a peril or a region, however it is spaced and capitalised: `us-hurricane`. */
export function nameKey(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replace(/[\s_-]+/g, '-');
}

/** A list that is absent has every name. */
export function isAmong(names: readonly string[] | undefined, name = ''): boolean {
  return names === undefined || names.some((each) => nameKey(each) === nameKey(name));
}
