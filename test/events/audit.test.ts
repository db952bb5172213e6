// Faults are put into the strike itself, or into the record that it starts from.
import { afterEach, describe, expect, it, vi } from 'vitest';
import { big } from '@domain/basics/decimal';
import { Fund } from '@domain/capital/fund';
import { Series } from '@domain/capital/series';
import { nextNav } from '@domain/nav/nav';
import { interest, redemption, shareClass, snapshotWith, subscription } from '../support/facts';
import { mergeFacts, strikeAll } from '../support/random-fund';
import { newBook } from '../support/session';
import { founding, LAUNCH } from './support';

const DEALT = '2025-06-30';
const FACTS = mergeFacts(founding({ managementFee: '0.01' }), {
  classes: [shareClass({ class: 'B', performanceFee: '0.1' })],
  cash: [interest('2025-03-31', 6e6)],
  dealing: [
    subscription(LAUNCH, 'Other', 20e6, { class: 'B' }),
    subscription(DEALT, 'New', 10e6),
    redemption(DEALT, 'Leave', 5e6),
  ],
});
const snapshot = snapshotWith(FACTS);
const [launch] = strikeAll(snapshot, [LAUNCH]);

function findings(before = launch) {
  const { checks } = nextNav(snapshot, DEALT, { nav: before, seen: snapshot });
  return checks
    .filter(({ code }) => code === 'out-of-balance')
    .map(({ place, cause }) => `${place}: ${cause}`);
}

function issueDouble() {
  const { issue } = Series.prototype;
  vi.spyOn(Series.prototype, 'issue').mockImplementation(function (investor, shares) {
    issue.call(this, investor, investor === 'New' ? shares.times('2') : shares);
  });
}

/** Changes each series as a strike takes it from the NAV before. */
function carryWrongly(change) {
  const { from } = Series;
  vi.spyOn(Series, 'from').mockImplementation((held, ...rest) => from(change(held), ...rest));
}

const half = (figure) => big(figure).div('2').toFixed();
const halveCapital = (series) => ({ ...series, capital: half(series.capital) });
const halveShares = (series) => ({
  ...series,
  holdings: series.holdings.map((each) => ({ ...each, shares: half(each.shares) })),
});

afterEach(() => vi.restoreAllMocks());

describe('the auditor', () => {
  it('passes a sound NAV', () => {
    expect(findings()).toEqual([]);
  });

  it('finds double shares issued to a subscriber', () => {
    issueDouble();
    expect(findings()).toEqual([expect.stringMatching(/^New's shares of A 2024-12-31: They are/)]);
  });

  it('finds the capital of the carried register halved', () => {
    const register = launch.register.map(halveCapital);
    expect(findings({ ...launch, register })).toContain(
      'The main pool: The carried ledger has equity of USD 120,000,000.00, and the register USD 60,000,000.00.',
    );
  });

  it('finds its shares halved, in the record or as the strike reads it', () => {
    const register = launch.register
      .map(halveShares)
      .map((series) => ({ ...series, shares: half(series.shares) }));
    expect(findings({ ...launch, register })).toContainEqual(
      expect.stringMatching(/Its shares are worth USD 50,000,000.00/),
    );
    carryWrongly(halveShares);
    expect(findings()).toContainEqual(
      expect.stringMatching(/^Stay's shares of .*250,000.0000 from/),
    );
  });

  it("finds a series that is given another's return", () => {
    carryWrongly((held) => (held.class === 'B' ? halveCapital(held) : held));
    expect(findings()).toContainEqual(
      expect.stringMatching(
        /^Series B 2024-12-31: Its pool's return makes its capital USD 21,000,000.00/,
      ),
    );
  });

  it('finds a deal whose money is not its shares times its price', () => {
    const { push } = Array.prototype;
    const { seriesIn } = Fund.prototype;
    vi.spyOn(Fund.prototype, 'seriesIn').mockImplementation(function (pool) {
      this.deals.push = (deal) =>
        push.call(this.deals, { ...deal, own: { ...deal.own, amount: half(deal.own.amount) } });
      return seriesIn.call(this, pool);
    });
    expect(findings()).toContainEqual(
      expect.stringMatching(/^New's subscription: .* do not make USD 5,000,000.00/),
    );
  });

  it('finds capital that the register gains and the ledger does not', () => {
    const { issue } = Series.prototype;
    vi.spyOn(Series.prototype, 'issue').mockImplementation(function (...deal) {
      issue.call(this, ...deal);
      this.capital = this.capital.plus('0.01');
    });
    expect(findings()).toContainEqual(
      expect.stringMatching(/^The main pool: The closing ledger has equity/),
    );
  });

  it('stops a strike, and fails a verification, that has such a fault', async () => {
    const { call } = await newBook(FACTS);
    await call('nav.strike', { date: LAUNCH });
    issueDouble();
    await expect(call('nav.strikeDue', { upTo: DEALT, acceptWarnings: 'Seen' })).rejects.toThrow(
      /New's shares/,
    );
    vi.restoreAllMocks();
    await call('nav.strike', { date: DEALT, acceptWarnings: 'Seen' });
    issueDouble();
    const { errors } = await call('book.verify');
    expect(errors).toContainEqual(
      expect.objectContaining({ place: expect.stringContaining("New's shares") }),
    );
  });
});
