// Edits to the covers of a cash-flow study that touch more than one field.
import type {
  StudyBond,
  CashFlowStudy,
  Cover,
  Programme,
  SingleCover,
  Sweep,
} from '@domain/lab/cash-flow/schema';
import { plain } from '@renderer/shell';
import type { ShownRun } from './use-runs';

export const isBond = (cover: Cover): cover is StudyBond => cover.type === 'bond';

export const isProgramme = (cover: Cover): cover is Programme => cover.type === 'programme';

export function singlesOf({ covers }: CashFlowStudy): SingleCover[] {
  return covers.filter((cover) => !isProgramme(cover));
}

/** Drops the noise that arithmetic leaves in the last digits. */
export const tidy = (figure: number, digits = 10): number => Number(figure.toPrecision(digits));

/** Its own triggers, or those that the last run solved for it. */
export function triggersOf(bond: StudyBond, run: ShownRun | null): number[] {
  const covers = run?.result.study === 'cash-flow' ? run.result.covers : [];
  const solved = covers.find(({ id }) => id === bond.id)?.triggers;
  return bond.triggers ?? solved?.map((trigger) => tidy(trigger, 4)) ?? [0];
}

/** Where a cover starts to pay. */
export function startOf(cover: SingleCover, run: ShownRun | null): number {
  return Number(isBond(cover) ? triggersOf(cover, run)[0] : cover.attachment) || 0;
}

export function sizeOf(cover: SingleCover): number {
  return Number(isBond(cover) ? cover.principal : cover.limit) || 1;
}

export function setTriggers(bond: StudyBond, triggers: number[]): void {
  Object.assign(bond, { triggers, steps: undefined, sameCostAs: undefined });
}

export function matchCost(bond: StudyBond, sameCostAs: string): void {
  Object.assign(bond, { steps: bond.triggers?.length ?? 1, triggers: undefined, sameCostAs });
}

function unusedName({ covers }: CashFlowStudy, name: string): string {
  const stem = name.replace(/ \d+$/, '');
  let id = name;
  for (let copy = 2; covers.some((cover) => cover.id === id); copy++) id = `${stem} ${copy}`;
  return id;
}

/** Triggers in the fund's losses mean nothing in the industry's, so they are solved afresh. */
export function setIndustry(
  study: CashFlowStudy,
  bond: StudyBond,
  { industry, width }: Pick<StudyBond, 'industry' | 'width'>,
): void {
  Object.assign(bond, { industry, width, correlation: 1 });
  const target = singlesOf(study).find(
    (other) => other !== bond && !(isBond(other) && other.sameCostAs),
  );
  if (target && !bond.sameCostAs) matchCost(bond, target.id);
  if (study.sweep?.cover === bond.id) study.sweep = undefined;
}

/** Half of the first cover, and half of another, which is a bond if there is one. */
export function addProgramme(study: CashFlowStudy): void {
  const [first, ...others] = singlesOf(study);
  const parts = [first, others.find(isBond) ?? others[0]].map(({ id }) => ({
    cover: id,
    share: 0.5,
  }));
  study.covers.push({ id: unusedName(study, 'Programme'), type: 'programme', parts });
}

/** A new cover takes the place and size of the first. */
export function addCover(
  study: CashFlowStudy,
  type: SingleCover['type'],
  run: ShownRun | null,
): void {
  const singles = singlesOf(study);
  const first = singles.find((cover) => !(isBond(cover) && cover.industry));
  const [start, size] = [first ? startOf(first, run) : 0, sizeOf(first ?? singles[0])];
  const yearly = { aggregateDeductible: 0, reinstatements: 0, reinstatementRate: 1 };
  const index = { correlation: 1, reissue: false };
  study.covers.push(
    type === 'bond'
      ? {
          id: unusedName(study, 'Bond'),
          type,
          principal: size,
          triggers: [tidy(start + size / 2)],
          ...index,
        }
      : { id: unusedName(study, 'Layer'), type, attachment: start, limit: size, ...yearly },
  );
}

export function copyCover(study: CashFlowStudy, cover: Cover): void {
  const copy = { ...plain(cover), id: unusedName(study, cover.id) };
  study.covers.splice(study.covers.indexOf(cover) + 1, 0, copy);
}

export function moveFirst(study: CashFlowStudy, cover: Cover): void {
  study.covers = [cover, ...study.covers.filter((other) => other !== cover)];
}

/** A bond that matched its cost keeps the triggers that it had. A programme left with one part goes too. */
export function removeCover(study: CashFlowStudy, cover: Cover, run: ShownRun | null): void {
  const broken: Cover[] = [];
  for (const programme of study.covers.filter(isProgramme)) {
    const rest = programme.parts.filter((part) => part.cover !== cover.id);
    if (rest.length < Math.min(programme.parts.length, 2)) broken.push(programme);
    programme.parts = rest;
  }
  study.covers = study.covers.filter((other) => other !== cover && !broken.includes(other));
  for (const bond of study.covers.filter(isBond)) {
    if (bond.sameCostAs === cover.id) setTriggers(bond, triggersOf(bond, run));
  }
  if (study.sweep?.cover === cover.id) study.sweep = undefined;
}

/** A name that is taken gets a number, so that no bond's reference can change its meaning. */
export function renameCover(study: CashFlowStudy, cover: Cover, name: string): void {
  if (name === '' || name === cover.id) return;
  const id = unusedName(study, name);
  for (const bond of study.covers.filter(isBond)) {
    if (bond.sameCostAs === cover.id) bond.sameCostAs = id;
  }
  for (const part of study.covers.filter(isProgramme).flatMap(({ parts }) => parts)) {
    if (part.cover === cover.id) part.cover = id;
  }
  if (study.sweep?.cover === cover.id) study.sweep.cover = id;
  cover.id = id;
}

export function sweepOf(over: Sweep['over'], bond: StudyBond, run: ShownRun | null): Sweep {
  const times = (own: number, factors: number[]): number[] =>
    factors.map((factor) => tidy(own * factor, factor === 1 ? 10 : 3));
  const values = {
    steps: [1, 2, 3, 4, 5],
    correlation: [1, 0.9, 0.7, 0.5, 0],
    trigger: times(startOf(bond, run) || sizeOf(bond), [1, 0.75, 0.5, 0.25, 0]),
    principal: times(sizeOf(bond), [1, 2, 3.5, 5]),
  };
  return { over, cover: bond.id, values: values[over] };
}
