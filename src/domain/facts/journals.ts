/** The one account of the book's own that a journal may name. */
export const CASH_ACCOUNT = 'Cash';
