import { type Day, isDay, laterOf } from '@domain/basics/day';
import { sumFloatsOf } from '@domain/basics/floats';
import { formatCompact, formatDay } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import { positionNamed, tablesNeeded } from '@domain/holdings/marks';
import type { Outlook } from '@domain/holdings/outlook';
import { candidateRisk } from '@domain/portfolio/report';
import type { TailEffect } from '@domain/portfolio/trades';
import { knownOn } from '@domain/what-if/clean-path';
import { cashCautions, freeCashOf } from '@domain/what-if/deal-cash';
import { linesOf } from '@domain/what-if/deal-lines';
import { type DealMarks, marksFrom, midSeason } from '@domain/what-if/deal-marks';
import {
  copyCautions,
  type DealEffect,
  type DealSheet,
  horizonCautions,
  horizonText,
  limitCautions,
  type PricedDeal,
  priceOf,
  statedLossCautions,
  verdictOf,
} from '@domain/what-if/deal-sheet';
import type { OfferedDeal } from '@domain/what-if/offer';
import type { Context } from '../session/context';
import { currentDraft, predecessorOf } from '../valuation/navs';
import { warmExposures } from '../valuation/warm';
import { CANDIDATE_FORMS } from './candidate-forms';
import { dealOf, type NamedCandidate, unusedId } from './candidates';
import { limitsWith } from './deal-limits';
import { bookRisk, outlookOf, type RiskOptions, tryTrades } from './risk';

export interface SheetRequest extends RiskOptions {
  candidates: NamedCandidate[];
}

type NamedDeal = OfferedDeal & { candidate: NamedCandidate };

export async function dealSheet(context: Context, request: SheetRequest): Promise<DealSheet> {
  const { book } = context.session;
  const { date } = request;
  const { deals, refused } = await dealsOf(
    context,
    outlookOf(context, request),
    request.candidates,
  );
  const outlook = outlookOf(context, request, deals);
  const trades = deals.map(({ trade }) => trade);
  const risk = await bookRisk(context, request, outlook, trades);
  const { report } = risk;
  const { nav } = await currentDraft(context, date);
  const [measured, cashFor] = await Promise.all([
    tryTrades(context, risk, trades),
    freeCashOf(book.snapshot(), nav, predecessorOf(book, date)),
  ]);

  const effectOf = async (
    name: string,
    some: OfferedDeal[],
    effect: TailEffect,
  ): Promise<DealEffect> => {
    const own = some.map(({ trade }) => trade);
    const begins = some.map(({ offer }) => offer.begins).reduce(laterOf);
    const cash = cashFor(
      sumFloatsOf(some, ({ offer }) => offer.cashNeeded),
      begins,
    );
    const withIt = candidateRisk(risk.basis, report, own, effect);
    const limits = await limitsWith(context, { request, nav, begins, deals: some });
    const cautions = [...cashCautions(cash, nav.currency), ...limitCautions(limits)];
    return { name, risk: withIt, cash, limits, cautions };
  };

  const priced: PricedDeal[] = [];
  for (const [index, deal] of deals.entries()) {
    const { candidate, offer, trade } = deal;
    const { basisRisk } = measured.each[index];
    const effect = await effectOf(candidate.name, [deal], measured.each[index]);
    const price = priceOf(offer, measured.each[index]);
    const renewed = outlook.endings.find(({ by }) => by === offer.id)?.of;
    priced.push({
      ...effect,
      ...price,
      kind: CANDIDATE_FORMS[candidate.kind].label,
      terms: termsOf(candidate),
      verdict: verdictOf(price, basisRisk !== null),
      basisRisk,
      marks: await marksOf(context, date, deal),
      cautions: [
        ...copyCautions(renewed),
        ...statedLossCautions(candidate.terms),
        ...effect.cautions,
        ...horizonCautions(trade, report.until),
      ],
    });
  }
  const together = measured.together && (await effectOf('All together', deals, measured.together));
  const lines = linesOf(report, priced, together);
  return { book: report, horizon: horizonText(report), deals: priced, together, lines, refused };
}

async function dealsOf(
  context: Context,
  outlook: Outlook,
  candidates: readonly NamedCandidate[],
): Promise<{ deals: NamedDeal[]; refused: DealSheet['refused'] }> {
  const deals: NamedDeal[] = [];
  const refused: DealSheet['refused'] = [];
  for (const candidate of candidates) {
    const { name } = candidate;
    const id = unusedId(context.session.book.snapshot(), name);
    try {
      deals.push({ ...(await dealOf(context, outlook, candidate, id)), candidate });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refused.push({ name, errors: error.errors });
    }
  }
  return { deals, refused };
}

function termsOf({ kind, terms }: NamedCandidate): PricedDeal['terms'] {
  return CANDIDATE_FORMS[kind].columns.flatMap(({ name, label, type }) => {
    const text = terms[name]?.trim();
    if (!text) return [];
    if (name === 'type' && text === 'ilw') return { label, text: 'ILW' };
    if (type === 'date' && isDay(text)) return { label, text: formatDay(text) };
    const isBare = type === 'amount' && /^\d+$/.test(text);
    return { label, text: isBare ? formatCompact(text, text.length) : text };
  });
}

async function marksOf(
  context: Context,
  date: Day,
  { offer }: OfferedDeal,
): Promise<DealMarks | null> {
  const { id, currency, booking, begins } = offer;
  if (!booking) return null;
  const booked = knownOn(context.session.book.snapshot(), date).with(booking.facts);
  const marks = marksFrom(positionNamed(booked, id), begins);
  const loss = { label: booking.loss.label, date: booking.loss.date ?? midSeason(marks) };
  const hit = positionNamed(booked.with(booking.loss.on(loss.date)), id);
  await warmExposures(context, tablesNeeded([hit], begins, hit.describe().end));
  const points = marks.map((mark) => ({
    ...mark,
    afterLoss: mark.date >= loss.date ? hit.valueOn(mark.date) : null,
  }));
  return { currency, loss, points };
}
