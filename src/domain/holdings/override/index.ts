// Lets a valuation committee override any position, without its kind knowing.
import { ZERO } from '../../basics/decimal';
import type { HoldingKind, UnobservableInput } from '../kind';
import type { PositionValue } from '../mark';
import type { Position } from '../position';
import { checkOverride, overrideWarnings } from './checks';
import * as display from './display';
import { atModelValue, modelOf, OverriddenPosition } from './position';

/** A kind's functions that are given positions, which must be its own and never a wrapper. */
type PositionHook = {
  [Name in keyof HoldingKind]-?: NonNullable<HoldingKind[Name]> extends (
    first: infer First,
    ...rest: never[]
  ) => unknown
    ? First extends Position | readonly Position[]
      ? Name
      : never
    : never;
}[keyof HoldingKind];

function onModel<Rest extends unknown[], Result>(
  hook: ((position: Position, ...rest: Rest) => Result) | undefined,
): typeof hook {
  return hook && ((position, ...rest) => hook(modelOf(position), ...rest));
}

/** The type makes a new hook fail to compile until it is listed here. */
function positionHooks(
  kind: HoldingKind,
): Pick<HoldingKind, PositionHook> & Record<PositionHook, unknown> {
  return {
    tablesNeeded: onModel(kind.tablesNeeded),
    hitsOn: onModel(kind.hitsOn),
    claimsOn: onModel(kind.claimsOn),
    ibnrOn: onModel(kind.ibnrOn),
    costOfGreaterLosses: onModel(kind.costOfGreaterLosses),
    deductionsOf: onModel(kind.deductionsOf),
    costsOf: onModel(kind.costsOf),
    accretionOn: onModel(kind.accretionOn),
    outcomesOf: onModel(kind.outcomesOf),
    estimatesOn: onModel(kind.estimatesOn),
    priceFallOn: onModel(kind.priceFallOn),
    isSilentOn: onModel(kind.isSilentOn),
    firstDayAffected: onModel(kind.firstDayAffected),
    // The committee's value is a price by hand.
    dealingErrorsOn: (position, day) =>
      position.markOn(day).override ? [] : (kind.dealingErrorsOn?.(modelOf(position), day) ?? []),
    errorsOn: onModel(kind.errorsOn),
    stakeOn: onModel(kind.stakeOn),
    cashToCome: onModel(kind.cashToCome),
    // A yield at the model's price would pass for one at the committee's.
    measuresOn: (position, day) =>
      position.markOn(day).override ? {} : (kind.measuresOn?.(modelOf(position), day) ?? {}),
    warningsOn: (held, day) => [
      ...(kind.warningsOn?.(held.map(modelOf), day) ?? []),
      ...overrideWarnings(kind, held, day),
    ],
    noticesOn: (held, day) => kind.noticesOn?.(held.map(modelOf), day) ?? [],
    explain(position, day) {
      const model = kind.explain(modelOf(position), day);
      return position instanceof OverriddenPosition
        ? display.withOverrideStep(model, position, day)
        : model;
    },
    historyOf(position, today) {
      const history = kind.historyOf(modelOf(position), today);
      return position instanceof OverriddenPosition
        ? display.withOverrideChart(history, position)
        : history;
    },
    recordingFor(position, day) {
      const recording = kind.recordingFor(modelOf(position), day);
      if (!(position instanceof OverriddenPosition)) return recording;
      return { ...recording, rows: [...recording.rows, { kind: 'overrides', label: 'Overrides' }] };
    },
  };
}

function overrideInputs(mark: PositionValue): UnobservableInput[] {
  const figure = Number(mark.value) / Number(atModelValue(mark).value);
  const name = "The committee's value, of the model's";
  return Number.isFinite(figure) ? [{ name, type: 'percent', figure }] : [];
}

export function withOverrides(kind: HoldingKind): HoldingKind {
  const hasOverride = ({ override }: PositionValue): boolean => override !== undefined;
  return {
    ...kind,
    ...positionHooks(kind),
    checks: { ...kind.checks, overrides: checkOverride(kind) },
    positionsIn: (snapshot) =>
      kind.positionsIn(snapshot).map((position) => {
        const overrides = snapshot.about('overrides', position.id);
        return overrides.length > 0 ? new OverriddenPosition(position, overrides) : position;
      }),
    costOfDearerRisk: (mark, rise) =>
      hasOverride(mark) ? ZERO : (kind.costOfDearerRisk?.(mark, rise) ?? ZERO),
    unobservableInputsOf: (mark) =>
      hasOverride(mark) ? overrideInputs(mark) : (kind.unobservableInputsOf?.(mark) ?? []),
    sourceOf: (mark) => (hasOverride(mark) ? 'Override' : kind.sourceOf(mark)),
    columns: [...kind.columns, display.DIFFERENCE_COLUMN],
    listedFiguresOf: (mark) => ({
      ...kind.listedFiguresOf?.(mark),
      ...display.differenceCell(mark),
    }),
    tilesOf: (mark, day) => kind.tilesOf(atModelValue(mark), day),
    methodFor: (marks) => ({
      ...kind.methodFor?.(marks),
      ...(marks.some(hasOverride) && display.METHOD),
    }),
    scheduleFor(marks) {
      const schedule = kind.scheduleFor?.(marks) ?? kind.schedule;
      return marks.some(hasOverride) ? display.withOverrideColumn(schedule) : schedule;
    },
  };
}
