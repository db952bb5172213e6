/** The second of two people who sign one form together. */
export interface Approver {
  approvedBy?: string;
  approverPassphrase?: string;
}
