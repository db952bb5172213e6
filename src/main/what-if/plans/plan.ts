import { big, type Decimal, fromNumber, min } from '@domain/basics/decimal';
import { moneyText } from '@domain/basics/money';
import { lineSizeOf } from '@domain/facts/candidates';
import { assumptionsOf } from '@domain/portfolio/assumptions';
import { holdingsOf, isHedge } from '@domain/portfolio/trades';
import { lineEffects } from '@domain/portfolio/line-effect';
import { currencyCautions } from '@domain/what-if/deal-cash';
import { horizonText, priceOf } from '@domain/what-if/deal-sheet';
import { endingsUnder, notRenewedBy, type Plan, type PlanLine } from '@domain/what-if/plan';
import { constraintsOf } from '@domain/what-if/plan-constraints';
import {
  capCautions,
  constraintSummary,
  planSummary,
  roomCautions,
  sizeCautions,
  unpairedCautions,
} from '@domain/what-if/plan-wording';
import { PLAN_COLUMNS } from '@domain/what-if/plan-columns';
import type { Context } from '../../session/context';
import { CANDIDATE_FORMS } from '../candidate-forms';
import { termsInWords } from '../candidate-rows';
import { capsOf } from './caps';
import { effectOfPlan, type PlanRequest, type SizedOffers, sizedOffers } from './sized';

export async function planOf(context: Context, request: PlanRequest): Promise<Plan> {
  const sized = await sizedOffers(context, request);
  const { risk, asItStands, refused, days, cashFor, limits } = sized.offers;
  const book = risk.report;
  const caps = capsOf(request, book);
  const lines = linesOf(sized);
  const effect = await effectOfPlan(context, sized);
  const cautions = [
    ...capCautions(effect, caps, book),
    ...effect.cautions,
    ...roomCautions(effect.limits, caps, limits.ended),
    ...currencyCautions(lines, book.currency),
    ...sizeCautions(lines),
    ...unpairedCautions(lines, risk.basis.held),
  ];
  const constraints = constraintsOf(effect, caps, book);
  const endings = endingsUnder(lines, risk.basis.outlook.endings);
  const held = [...risk.basis.held, ...sized.written.flatMap(({ trade }) => holdingsOf(trade))];
  const freeCash = days.map((day) => big(cashFor(0, day).free)).reduce(min);
  return {
    ...{ book, asItStands, lines, refused },
    horizon: horizonText(book),
    summary: [
      planSummary({ lines, together: effect, book, asItStands }),
      ...constraintSummary(constraints),
    ].join(' '),
    columns: PLAN_COLUMNS,
    together: { ...effect, cautions },
    freeCash: moneyText(freeCash, book.currency),
    assumptions: assumptionsOf({ ...risk.basis, held }, { ...risk.basis.outlook, endings }),
    notRenewed: notRenewedBy(lines),
    constraints,
  };
}

function linesOf(sized: SizedOffers): PlanLine[] {
  const { offers, shares, multiples, premiums, book } = sized;
  const { report, basis } = offers.risk;
  const effects = lineEffects(book, premiums);
  return offers.deals.map((deal, line) => {
    const { candidate, row, offer, trade } = deal;
    const { expectedGain, addsToTail, breakEven } = effects[line];
    const { price: _price, breakEven: _even, ...rates } = priceOf(offer, sized.oddsOf(line), null);
    const money = (amount: number): Decimal | null =>
      book.has(line) ? moneyText(fromNumber(amount), report.currency) : null;
    const limit = 'whole' in trade ? trade.whole.amount : trade.retrocession.limit;
    return {
      ...{ id: candidate.name, name: row.name, cedant: row.cedant, begins: offer.begins },
      kind: CANDIDATE_FORMS[candidate.kind].label,
      terms: termsInWords(candidate),
      renews: basis.outlook.endings.find(({ by }) => by === offer.id)?.of,
      isTicked: sized.isTicked(deal),
      side: isHedge(trade) ? 'Hedge' : 'Written',
      isFixed: 'retrocession' in trade,
      share: shares[line],
      ...lineSizeOf(row),
      ...rates,
      breakEvenRate: breakEven === null ? null : Math.max(breakEven, 0) * offer.rateOnLine,
      limit: money(multiples[line] * limit),
      premium: money(multiples[line] * premiums[line]),
      expectedGain: money(expectedGain),
      addsToTail: money(addsToTail),
      cash: money(multiples[line] * offer.cashNeeded),
    };
  });
}
