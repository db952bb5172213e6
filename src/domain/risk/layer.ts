// A contract's terms in floats, for simulated losses. Reported ones use `contract/recovery`.
import type { Contract, ContractType } from '../facts/types';

/** At 100% of the layer. */
export interface Layer {
  type: ContractType;
  franchise: number;
  /** What comes off each event, or an industry loss warranty's trigger. */
  eventDeductible: number;
  /** The most that one event adds. May be infinite. */
  eventCap: number;
  /** `D`: what comes off the sum of the events. */
  deductible: number;
  /** `C`: the most that the term pays. */
  cover: number;
  /** `K × limit`: the part of the recovery that is reinstated. */
  reinstated: number;
  /** The reinstatement premium for each unit reinstated. */
  premiumPerReinstated: number;
}

export function layerOf(contract: Contract): Layer {
  const limit = Number(contract.limit);
  const attachment = Number(contract.attachment);
  const isAggregate = contract.type === 'aggregate';
  const reinstated = contract.type === 'occurrence' ? contract.reinstatements * limit : 0;
  const netPremium = Number(contract.premium) * (1 - Number(contract.costs));
  return {
    type: contract.type,
    franchise: Number(contract.franchise),
    eventDeductible: isAggregate ? Number(contract.eventDeductible) : attachment,
    eventCap: isAggregate ? Number(contract.eventCap ?? Infinity) : limit,
    deductible: isAggregate ? attachment : 0,
    cover: limit + reinstated,
    reinstated,
    premiumPerReinstated: (Number(contract.reinstatementRate) * netPremium) / limit,
  };
}

/** A layer with no other terms. It pays `width` above `attachment`, up to `cover` in all. */
export function plainLayer(
  type: 'occurrence' | 'aggregate',
  { attachment, width, cover }: { attachment: number; width: number; cover: number },
): Layer {
  const terms =
    type === 'aggregate'
      ? { eventDeductible: 0, eventCap: Infinity, deductible: attachment }
      : { eventDeductible: attachment, eventCap: width, deductible: 0 };
  return { type, franchise: 0, ...terms, cover, reinstated: 0, premiumPerReinstated: 0 };
}

/** `z`: what one event's loss adds to the layer. */
export function layerAmount(layer: Layer, loss: number): number {
  if (loss < layer.franchise || loss < layer.eventDeductible) return 0;
  if (layer.type === 'ilw') return layer.eventCap;
  return Math.min(loss - layer.eventDeductible, layer.eventCap);
}

/** The least loss that can add to the layer. */
export function smallestLoss(layer: Layer): number {
  return Math.max(layer.franchise, layer.eventDeductible);
}

/** `R`, given `Σz`. */
export function layerRecovery(layer: Layer, total: number): number {
  return Math.min(Math.max(total - layer.deductible, 0), layer.cover);
}

/** `RP(R)` */
export function layerReinstatementPremium(layer: Layer, recovery: number): number {
  return layer.premiumPerReinstated * Math.min(recovery, layer.reinstated);
}
