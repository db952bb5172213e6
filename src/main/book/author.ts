// Who made a change: the name that they gave, and the system's account that they worked under.
// Both are kept in `made_by`, so that the account is hashed and every format has the same columns.

export interface Author {
  madeBy: string;
  account?: string;
}

const UNIT_SEPARATOR = '\u001f';

export function storedAuthor({ madeBy, account }: Author): string {
  return account === undefined ? madeBy : `${madeBy}${UNIT_SEPARATOR}${account}`;
}

/** A row as it was read, with its `madeBy` taken apart. */
export function withAuthor<Row extends Author>(row: Row): Row {
  const at = row.madeBy.lastIndexOf(UNIT_SEPARATOR);
  if (at < 0) return row;
  return { ...row, madeBy: row.madeBy.slice(0, at), account: row.madeBy.slice(at + 1) };
}
