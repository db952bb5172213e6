// A cat bond on a loss index that follows Merton's jump diffusion.
import { z } from 'zod';
import { normalCdf } from './chance/normal';
import { Poisson } from './chance/poisson';
import * as field from './fields';

export const bondPriceSchema = z.strictObject({
  study: z.literal('bond-price'),
  ...field.heading,
  initialLoss: field.positive,
  attachment: field.amount,
  rate: field.between(-1, 1),
  volatility: field.between(0, 10),
  jumpRate: field.frequency,
  jumpMean: field.between(-5, 3),
  jumpSd: field.between(0, 2),
  limits: field.distinctList(field.positive, 20),
  years: field.distinctList(field.positive.max(100, 'The limit is 100 years'), 20),
});

export type BondPriceStudy = z.output<typeof bondPriceSchema>;

export interface PricedBond {
  limit: number;
  years: number;
  protection: number;
  price: number;
  /** Null where the bond is worth nothing. */
  yield: number | null;
  /** The protection for each year and each unit of limit. */
  protectionRate: number;
}

export interface BondPriceResult {
  study: 'bond-price';
  bonds: PricedBond[];
  /** What each side has at the end, for the first limit, at the corners of the index. */
  payoffs: { index: number; sponsor: number; investor: number }[];
}

export function priceBonds(study: BondPriceStudy): BondPriceResult {
  const { attachment, rate, limits } = study;
  const terms = study.years.map((years) => ({ years, call: callPricer(study, years) }));
  const bonds = limits.flatMap((limit) =>
    terms.map(({ years, call }) => {
      const riskless = limit * Math.exp(-rate * years);
      // The difference of two calls can stray past its bounds by a rounding error.
      const protection = Math.min(
        Math.max(call(attachment) - call(attachment + limit), 0),
        riskless,
      );
      const price = riskless - protection;
      const bondYield = price > 0 ? Math.log(limit / price) / years : null;
      const protectionRate = protection / (limit * years);
      return { limit, years, protection, price, yield: bondYield, protectionRate };
    }),
  );

  const [limit] = limits;
  const payoffs = [0, attachment, attachment + limit, 1.3 * (attachment + limit)].map((index) => {
    const sponsor = Math.min(Math.max(index - attachment, 0), limit);
    return { index, sponsor, investor: limit - sponsor };
  });
  return { study: 'bond-price', bonds, payoffs };
}

/** Merton's series for a call, over every count of jumps that has any weight. */
export function callPricer(study: BondPriceStudy, years: number): (strike: number) => number {
  const { initialLoss, rate, volatility, jumpRate, jumpMean, jumpSd } = study;
  const logJump = jumpMean + jumpSd ** 2 / 2;
  const drift = (rate - jumpRate * Math.expm1(logJump)) * years;
  // The index's leg weights large jumps more than the strike's leg does.
  const indexJumps = new Poisson(jumpRate * Math.exp(logJump) * years);
  const strikeJumps = new Poisson(jumpRate * years);

  const chanceAbove = (strike: number, { least, chances }: Poisson, side: 1 | -1): number =>
    chances.reduce((sum, chance, offset) => {
      const jumps = least + offset;
      const deviation = Math.sqrt(volatility ** 2 * years + jumps * jumpSd ** 2);
      const lead = Math.log(initialLoss / strike) + drift + jumps * logJump;
      if (deviation === 0) return sum + chance * Number(lead > 0);
      return sum + chance * normalCdf(lead / deviation + (side * deviation) / 2);
    }, 0);

  return (strike) =>
    initialLoss * chanceAbove(strike, indexJumps, 1) -
    strike * Math.exp(-rate * years) * chanceAbove(strike, strikeJumps, -1);
}
