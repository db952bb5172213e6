import { remembered } from '@domain/basics/collections';
import { formatNumber } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import { nameKey } from '@domain/facts/perils';
import type { PartLabel } from '@domain/risk/tables/columns';
import { SLOT, type Values } from './fields';
import type { TableHeader } from './header';
import type { Labels } from './labels';

const FIELDS = ['peril', 'region', 'model'] as const;
const MOST_LABELS = 65_535;
/** For a blank cell in a column that other rows fill. */
const UNSPECIFIED = 'unspecified';

/** Numbers each mix of peril, region and model that a table's rows have. */
export class PartLabels {
  readonly isUsed: boolean;
  private readonly labels: PartLabel[] = [];
  private readonly byCells = new Map<number, Map<number, Map<number, number>>>();
  private readonly byKey = new Map<string, number>();

  constructor(
    { columns }: TableHeader,
    private readonly texts: Labels,
  ) {
    this.isUsed = FIELDS.some((field) => field in columns);
  }

  codeOf(values: Values): number {
    const ofPeril = remembered(this.byCells, values[SLOT.peril], () => new Map());
    const ofRegion = remembered(ofPeril, values[SLOT.region], () => new Map());
    return remembered(ofRegion, values[SLOT.model], () => this.add(values));
  }

  /** Undefined if no row names any. */
  finish(): PartLabel[] | undefined {
    const named = FIELDS.filter((field) => this.labels.some((label) => label[field] !== undefined));
    if (named.length === 0) return undefined;
    return this.labels.map((label) =>
      Object.fromEntries(named.map((field) => [field, label[field] ?? UNSPECIFIED])),
    );
  }

  private add(values: Values): number {
    const [peril, region, model] = FIELDS.map((field) => {
      const code = values[SLOT[field]];
      return Number.isNaN(code) ? undefined : this.texts.textOf(code);
    });
    const key = JSON.stringify([peril, region, model].map((name) => name && nameKey(name)));
    return remembered(this.byKey, key, () => {
      if (this.labels.length < MOST_LABELS) {
        return this.labels.push({ peril: peril && nameKey(peril), region, model }) - 1;
      }
      throw new Refusal({
        cause: `The table has more than ${formatNumber(MOST_LABELS, 0)} mixes of peril, region and model.`,
        remedy: 'Add its losses up by larger regions.',
      });
    });
  }
}
