import { parseSync } from 'ofx-js';
import type { Day } from '@domain/basics/day';
import type { Decimal } from '@domain/basics/decimal';
import { Refusal } from '@domain/basics/refusal';
import type { Sheet } from '../../sheet';
import { type BankStatement, sheetOf } from './statement';

type Some<Item> = Item | Item[];

interface Statement {
  CURDEF: string;
  BANKACCTFROM: { ACCTID: string };
  BANKTRANLIST?: {
    DTEND: string;
    STMTTRN?: Some<Record<'DTPOSTED' | 'TRNAMT' | 'FITID' | 'NAME' | 'MEMO', string>>;
  };
  LEDGERBAL?: { BALAMT: string; DTASOF: string };
}

const dayIn = (moment: string): Day => moment.replace(/^(\d{4})(\d\d)(\d\d).*/, '$1-$2-$3');
/** The format allows a decimal comma and a plus sign, and no thousands mark. */
const amountIn = (text: string): Decimal => text.replace(',', '.').replace('+', '');

export function read(text: string): Sheet {
  return sheetOf('OFX', () => {
    const bank = parseSync(text).OFX.BANKMSGSRSV1 as
      { STMTTRNRS: Some<{ STMTRS: Statement }> } | undefined;
    if (bank) return [bank.STMTTRNRS].flat().map(({ STMTRS }) => statementOf(STMTRS));
    const cause = "This OFX file holds no bank account's statement.";
    throw new Refusal({ cause, remedy: 'Download its rows as CSV or xlsx.' });
  });
}

function statementOf({ CURDEF, BANKACCTFROM, BANKTRANLIST, LEDGERBAL }: Statement): BankStatement {
  // The balance may be that of the day of the download, long after the last line.
  const isClosing = LEDGERBAL && dayIn(LEDGERBAL.DTASOF) === dayIn(BANKTRANLIST?.DTEND ?? '');
  return {
    account: BANKACCTFROM.ACCTID,
    currency: CURDEF,
    closing: isClosing ? amountIn(LEDGERBAL.BALAMT) : undefined,
    lines: [BANKTRANLIST?.STMTTRN ?? []].flat().map((line) => ({
      date: dayIn(line.DTPOSTED),
      amount: amountIn(line.TRNAMT),
      text: [line.NAME, line.MEMO].filter(Boolean).join(' '),
      reference: line.FITID,
    })),
  };
}
