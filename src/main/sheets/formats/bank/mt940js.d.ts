// The part of the library that is used. It comes without types.
declare module 'mt940js' {
  export interface Transaction {
    date: Date;
    entryDate: Date | '';
    amount: number;
    reference: string;
    bankReference: string;
    details: string;
    extraDetails: string;
  }

  export class Parser {
    constructor(options: { no86Structure: boolean });
    parse(text: string): {
      accountIdentification: string;
      currency: string;
      openingBalance: number;
      closingBalance: number;
      transactions: Transaction[];
    }[];
  }
}
