/** Who approved a NAV, in words that never let a typed name pass for a signature. */
export function describeApprover(signOff: {
  approvedBy?: string;
  signed?: object;
}): string | undefined {
  const { approvedBy, signed } = signOff;
  if (approvedBy === undefined || signed) return approvedBy;
  return `${approvedBy} (a typed name, not signed)`;
}
