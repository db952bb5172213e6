// ISO 20022's statement, camt.053, in any of its versions.
import { XMLParser } from 'fast-xml-parser';
import type { Decimal } from '@domain/basics/decimal';
import type { Sheet } from '../../sheet';
import { type BankStatement, sheetOf } from './statement';

interface Money {
  Amt: { '#text': string; Ccy: string };
  CdtDbtInd: 'CRDT' | 'DBIT';
}

interface Entry extends Money {
  Sts?: string | { Cd?: string };
  BookgDt?: { Dt?: string; DtTm?: string };
  ValDt?: Entry['BookgDt'];
  AcctSvcrRef?: string;
  NtryRef?: string;
  AddtlNtryInf?: string;
  NtryDtls?: { TxDtls?: { RmtInf?: { Ustrd?: string[] } }[] }[];
}

interface Statement {
  Acct: { Id: { IBAN?: string; Othr?: { Id: string } } };
  Bal: (Money & { Tp: { CdOrPrtry: { Cd?: string } } })[];
  Ntry?: Entry[];
}

const REPEATED = ['Stmt', 'Bal', 'Ntry', 'NtryDtls', 'TxDtls', 'Ustrd'];
const SIGNS = { CRDT: '', DBIT: '-' };

const parser = new XMLParser({
  removeNSPrefix: true,
  ignoreAttributes: (name) => name !== 'Ccy',
  attributeNamePrefix: '',
  parseTagValue: false,
  isArray: (name) => REPEATED.includes(name),
});

export function read(text: string): Sheet {
  return sheetOf('camt.053', () => {
    const file = parser.parse(text, true) as { Document: { BkToCstmrStmt: { Stmt: Statement[] } } };
    return file.Document.BkToCstmrStmt.Stmt.map(statementOf);
  });
}

/** The indicator of a reversal is already that of the way in which its money moved. */
function signed({ Amt, CdtDbtInd }: Money): Decimal {
  return `${SIGNS[CdtDbtInd]}${Amt['#text']}`;
}

function statementOf({ Acct, Bal, Ntry = [] }: Statement): BankStatement {
  const balance = (...codes: string[]): Decimal | undefined =>
    Bal.filter(({ Tp }) => codes.includes(Tp.CdOrPrtry.Cd ?? '')).map(signed)[0];
  // Pending entries are in no booked balance.
  const isBooked = ({ Sts = 'BOOK' }: Entry): boolean =>
    (typeof Sts === 'string' ? Sts : Sts.Cd) === 'BOOK';
  return {
    account: Acct.Id.IBAN ?? Acct.Id.Othr?.Id ?? '',
    currency: Bal[0].Amt.Ccy,
    opening: balance('OPBD', 'PRCD'),
    closing: balance('CLBD'),
    lines: Ntry.filter(isBooked).map((entry) => {
      const { Dt, DtTm = '' } = entry.BookgDt ?? entry.ValDt ?? {};
      const details = entry.NtryDtls?.flatMap(({ TxDtls = [] }) => TxDtls) ?? [];
      return {
        date: (Dt ?? DtTm).slice(0, 10),
        amount: signed(entry),
        text: entry.AddtlNtryInf ?? details.at(0)?.RmtInf?.Ustrd?.join(' '),
        reference: entry.AcctSvcrRef ?? entry.NtryRef,
      };
    }),
  };
}
