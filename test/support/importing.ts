import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as XLSX from '@e965/xlsx';
import { contract } from './facts';
import { newBook } from './session';

export const CONTRACT_HEADER =
  'id,type,currency,inception,expiry,attachment,limit,premium,expected_loss,perils';
export const WIND_ROW =
  'WIND,occurrence,USD,2024-01-01,2024-12-31,1000000000,604000000,91000000,6%,us-hurricane';

/** What `WIND_ROW` must become, however it is written. */
export const WIND = contract({ id: 'WIND', reinstatementRate: '0', index: undefined });

/** A small fund with at least one row of every kind, as CSV, but for what a restatement makes. */
export const EVERY_KIND = {
  curves:
    'curve,jan,feb,mar,apr,may,jun,jul,aug,sep,oct,nov,dec\nsummer,0,0,0,0,0,1.125,2,3,2,1,0,0',
  contracts: `${CONTRACT_HEADER},name,share,event_cap
${WIND_ROW},=SUM(A1),,
007,aggregate,EUR,2024-01-01,2025-12-31,0,5000000.25,400000,1.125%,summer:80;flat:20,東京 Zürich,12.5%,1000000`,
  events: 'event,date,peril,region,industry_loss\n+Storm,2024-09-01,summer,Florida,40000000000',
  losses:
    'contract,event,event_date,reported_date,loss,paid\nWIND,+Storm,2024-09-01,2024-09-10,1200000000,5000',
  remodels: 'date,contract,remaining_el\n2024-07-01,007,90000',
  market: 'date,segment,multiple\n2024-01-01,wind,2.125',
  collateral: 'date,contract,released,final\n2025-02-01,WIND,1000000,no',
  premiums: 'date,contract,amount\n2024-01-20,WIND,91000000',
  'trust-statements': 'date,trust,balance,income\n2024-01-31,WIND,606000000.25,2000000.25',
  accounts: 'account,type\nLegal,expense\nLegal fees owed,liability',
  journals: `reference,date,account,currency,amount,reverse_on
J1,2024-03-31,Legal,USD,1500.25,2024-04-01
J1,2024-03-31,Legal fees owed,USD,-1500.25,2024-04-01`,
  buffers: 'contract,months,factor\nWIND,6,250%',
  bonds: `id,name,cusip,isin,currency,issue_date,maturity,spread,index,perils
GULF,Gulf Re,00123XAB4,,USD,2024-05-31,2027-06-07,9.5%,TBILL,summer
SHAKE,Shake Re,,US0378331005,USD,2024-02-15,2027-02-15,60%,,flat`,
  indexes: 'index,currency,basis,compounding,lag,cash\nSONIA,GBP,365,daily,5,yes',
  holidays: 'calendar,date\nTokyo,2024-07-15',
  securities: 'id,type,currency,maturity\nBILL,bill,USD,2024-12-05\nMONEY,fund,USD,',
  resets: 'date,bond,spread,expected_loss\n2025-01-01,GULF,9.75%,2.5%',
  trades: 'date,bond,face,price\n2024-06-03,GULF,1000000,101.125\n2024-08-01,GULF,-400000,100',
  prices: 'date,bond,broker,bid,offer\n2024-06-07,GULF,North,101.5,102\n2024-06-07,SHAKE,North,,',
  'manual-prices': 'date,bond,price,reason\n2024-10-04,GULF,0,-total loss',
  rates: 'date,index,rate\n2024-01-01,TBILL,-0.25%',
  writedowns: 'date,bond,factor\n2024-11-01,GULF,80%',
  coupons: 'date,bond,amount\n2024-08-31,GULF,14200.5',
  repayments: 'date,bond,price\n2025-06-02,GULF,100',
  cash: "date,type,currency,amount,note\n2024-06-28,expense,KWD,-1.2340,@audit\n2024-06-28,expense,KWD,-1.2340,''=quoted",
  'bank-balances': 'date,currency,balance\n2024-06-28,JPY,12345678901234567',
  'bank-lines': 'date,currency,amount,text,account\n2024-06-28,USD,-35,Wire charge,Custody',
  'their-values': 'date,position,value,quantity,accrued\n2024-06-28,GULF,1012500,1000000,2500',
  limits: 'on,name,most\nposition,,10%\ninstrument,Cat bonds,60%',
  candidates: `id,type,currency,inception,expiry,attachment,limit,premium,expected_loss,perils,issue_date,maturity,spread,face,max_share
NEXT,occurrence,USD,2025-01-01,2025-12-31,1000000,2000000,200000,4%,summer,,,,,12.5%
NEW,bond,USD,,,,,,2%,flat,2025-01-06,2028-01-06,6.25%,150000000,2%`,
  fx: 'date,currency,rate\n2024-01-01,EUR,1.125',
  accruals: 'id,name,currency,amount,from,to\nAUDIT,Audit fee,USD,-36600,2024-01-01,2024-12-31',
  participations: `id,name,currency,inception,expiry,capital,no_loss_return,perils
SIDECAR,Harbour Re 2024,USD,2024-01-01,2024-12-31,30000000,24%,us-hurricane:70;flat:30`,
  statements: 'position,as_of,received,value\nSIDECAR,2024-03-31,2024-05-13,30410000',
  overrides: 'date,until,position,value,reason\n2024-10-01,2024-11-30,SIDECAR,28000000,Disputed',
  'forward-rates': 'date,currency,days,rate\n2024-01-01,EUR,91,1.1302',
  exchanges: `id,date,buy_currency,buy_amount,sell_currency,sell_amount,settle_date
FX1,2024-01-02,EUR,1000000,USD,1130200,2024-04-02`,
  classes: 'class,management_fee,performance_fee,initial_price\nA,10%,15%,1000\nINCOME,1%,0%,100',
  investors: 'investor,name,address\nAlder,"Alder, Birch & ""Co""",1 Main St; Hamilton',
  register: 'date,investor,class,shares,price,high_water_mark\n2023-11-30,Alder,A,10,990,1000',
  balances: 'date,type,currency,amount,pocket,settle_date\n2023-11-30,cash,USD,9900,,',
  'past-prices': 'date,class,price\n2023-10-31,A,985.5',
  dealing: `date,investor,class,type,amount,shares
2023-12-29,Alder,A,subscription,900000000,
2024-03-01,Alder,A,redemption,,1.125
2024-12-31,Alder,A,redemption,all,`,
  'part-payments':
    'date,payable,party,currency,amount,unpaid\n2024-03-01,redemption,Alder,USD,-100.5,yes',
  elections: 'date,investor,reinvest\n2024-03-01,Alder,no',
  'dealing-days': 'date,gate,carry_to,swing\n2024-03-01,10%,2024-12-31,-0.25%',
  distributions: 'date,class,per_share,pay_date\n2024-12-31,INCOME,1.25,2025-01-10',
  pockets:
    'date,pocket,action,positions\n2024-09-13,Storm,open,WIND;GULF\n2025-03-07,Storm,release,',
};

/** The bytes of a workbook. A sheet is rows of values or of SheetJS cells. */
export function workbookOf(sheets, { bookType = 'xlsx', date1904 = false, merges = [] } = {}) {
  const workbook = XLSX.utils.book_new();
  workbook.Workbook = { WBProps: { date1904 } };
  for (const [name, rows] of Object.entries(sheets)) {
    const sheet = XLSX.utils.aoa_to_sheet(rows);
    sheet['!merges'] = merges.map(XLSX.utils.decode_range);
    XLSX.utils.book_append_sheet(workbook, sheet, name);
  }
  return XLSX.write(workbook, { type: 'buffer', bookType, compression: true });
}

export const formatted = (v, z) => ({ t: 'n', v, z });

/** A new book, with `files` (CSV by kind) imported, and ways to import more. */
export async function importingBook(files = {}) {
  const opened = await newBook();
  const { call, folder, session } = opened;
  const fileOf = (content, name = 'file.csv') => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  const preview = (content, options = {}) =>
    call('import.preview', { file: fileOf(content), ...options });
  const apply = (content, options = {}) =>
    call('import.apply', { file: fileOf(content), ...options });
  const facts = (kind) => session.book.snapshot().all(kind);
  for (const [kind, content] of Object.entries(files)) await apply(content, { kind });
  return { ...opened, fileOf, preview, apply, facts };
}

/** Says which of a file's columns feeds each of the book's. */
export function columnChoices(headings) {
  return Object.entries(headings).map(([column, heading]) => ({ type: 'column', column, heading }));
}
