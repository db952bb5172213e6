/** The loss reached once in so many years, and the mean of the years that reach it. */
export type Exceedance = (returnPeriod: number) => { loss: number; tvar: number };

export interface LossDistribution {
  aal: number;
  sd: number;
  eventsPerYear: number;
  longestReturnPeriod: number;
  /** Of a year's largest loss. */
  occurrence: Exceedance;
  /** Of a year's total loss. */
  aggregate: Exceedance;
}
