// The answers that were given for an earlier file with the same headings.
import type { ShownChoice } from './choices';
import { ANSWERS, type Answers } from './memory';
import { ask, quotedLabel } from './question';
import { type PartRequest, readPart, type ReadPart } from './read-part';

function troubleIn({ rows, questions }: ReadPart): number {
  return rows.reduce((count, { errors }) => count + errors.length, questions.length);
}

function asks({ rows, questions }: ReadPart, option: string): boolean {
  const isIt = (error: { option?: string }): boolean => error.option === option;
  return questions.some(isIt) || rows.some(({ errors }) => errors.some(isIt));
}

function labelOf(option: keyof Answers, value: string): string {
  if (option === 'quoted') return quotedLabel(value);
  return ask(option, '').choices.find((choice) => choice.value === value)?.label ?? value;
}

function valuesIn({ rows }: ReadPart): string {
  return JSON.stringify(rows.map(({ values }) => values));
}

/**
 * An earlier answer serves where its question comes up again. Where it does not, but would give
 * other figures, the file is read as it stands and that is said. Only the order of dates holds
 * unasked, unless this file's own dates contradict it.
 */
export function readWithAnswers(
  request: PartRequest,
  answers: Answers,
): { part: ReadPart; answered: ShownChoice[] } {
  let { options } = request;
  let part = readPart(request);
  const answered: ShownChoice[] = [];
  const unused: string[] = [];
  for (const option of ANSWERS) {
    const value = answers[option];
    if (!value || options[option]) continue;
    const tried = { ...options, [option]: value };
    const again = readPart({ ...request, options: tried });
    const isAsked = asks(part, option);
    const couldMatter = troubleIn(again) <= troubleIn(part) && valuesIn(again) !== valuesIn(part);
    const text = labelOf(option, value);
    if (isAsked || (couldMatter && option === 'dateOrder')) {
      [part, options] = [again, tried];
      answered.push({ key: option, text, isRemembered: true });
    } else if (couldMatter) {
      unused.push(`An earlier file with these headings was read with "${text}". This one is not.`);
    }
  }
  return { part: { ...part, notes: [...unused, ...part.notes] }, answered };
}
