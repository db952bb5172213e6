import type { Step } from '@domain/holdings/step';

const INDENT = '  ';

function linesOf(step: Step, depth: number, figureWidth: number): string[] {
  const name = step.symbol ? `${step.label} [${step.symbol}]` : step.label;
  const formula = step.formula ? ` = ${step.formula}` : '';
  const line = (figure: string, text: string): string =>
    `${figure.padStart(figureWidth)}  ${INDENT.repeat(depth)}${text}`;
  return [
    line(step.text, name + formula),
    ...(step.note ? [line('', `(${step.note})`)] : []),
    ...step.parts.flatMap((part) => linesOf(part, depth + 1, figureWidth)),
  ];
}

function widestFigure({ text, parts }: Step): number {
  return Math.max(text.length, ...parts.map(widestFigure));
}

/** The figures down the left, and each step indented under the one that it goes into. */
export function explanationText(working: Step): string {
  return linesOf(working, 0, widestFigure(working)).join('\n');
}
