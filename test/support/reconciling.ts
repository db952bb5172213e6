/** No fees and no index, so that each figure can be worked out by hand. */
export const FUND = {
  classes: 'class,management_fee,performance_fee,initial_price\nA,0%,0%,100',
  dealing: `date,investor,class,type,amount
2025-01-03,Alder,A,subscription,6000000
2025-01-03,Birch,A,subscription,4000000`,
  bonds: `id,name,isin,currency,issue_date,maturity,spread,perils,expected_loss
GULF,Gulf Re,US0378331005,USD,2025-01-06,2028-01-06,8%,flat,2%`,
  trades: 'date,bond,face,price\n2025-01-06,GULF,1800000,100',
  prices: `date,bond,broker,bid
2025-01-10,GULF,North,100
2025-01-17,GULF,North,100
2025-01-24,GULF,North,100
2025-01-31,GULF,North,100`,
};

/** Both subscriptions come as one, the trade two days late, and there is a charge and interest. */
export const STATEMENT = `Harbour Bank
Account number:,0042 7781
Currency:,USD

Date,Description,Debit,Credit,Balance
03 Jan 2025,Opening balance,,,0.00
03 Jan 2025,Nominee sweep,,"10,000,000.00","10,000,000.00"
08 Jan 2025,DVP Gulf Re,"1,800,000.00",,"8,200,000.00"
09 Jan 2025,Wire charge,35.00,,"8,199,965.00"
10 Jan 2025,Credit interest,,"4,100.25","8,204,065.25"
10 Jan 2025,Closing balance,,,"8,204,065.25"`;

/** On 10 January the bond has four days of interest, which is 1,600. */
export const VALUATION = `Portfolio valuation as at 10 January 2025

ISIN,Security name,Nominal,Price,Accrued interest,Market value
US0378331005,GULF RE 2025-1,1700000,99,1500,1684500
,Heron Re,,,,250000
,Total investments,,,,1934500
,Cash at bank,,,,8200000
,Net assets,,,,10134500`;
