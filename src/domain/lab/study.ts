import { z } from 'zod';
import { type Message, Refusal } from '../basics/refusal';
import { bondPriceSchema } from './bond-price';
import { cashFlowSchema } from './cash-flow/schema';
import { choiceSchema } from './choice';
import { STUDY_VERSION } from './fields';
import { mixSchema } from './mix/schema';
import { schemeSchema } from './scheme';

const studySchema = z.discriminatedUnion(
  'study',
  [cashFlowSchema, mixSchema, bondPriceSchema, choiceSchema, schemeSchema],
  'This needs one of cash-flow, mix, bond-price, choice and scheme',
);

/** A study that has been checked, with its defaults filled in. */
export type Study = z.output<typeof studySchema>;
/** A study as a file may give it. */
export type StudyInput = z.input<typeof studySchema>;
export type StudyKind = Study['study'];
export type StudyOf<Kind extends StudyKind> = Extract<Study, { study: Kind }>;

/** Refuses with every fault at once, each under the path of its field, such as `covers.0.limit`. */
export function parseStudy(input: unknown): Study {
  const { version } = Object(input) as { version?: unknown };
  if (typeof version === 'number' && version > STUDY_VERSION) {
    throw new Refusal({
      cause: 'This study was saved by a newer version of Perilbook.',
      remedy: 'Update Perilbook to open it.',
    });
  }
  const parsed = studySchema.safeParse(input, { error: plainMessage });
  if (parsed.success) return parsed.data;
  throw new Refusal(parsed.error.issues.flatMap(errorsOf));
}

/** For the fields that have no message of their own. */
function plainMessage(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'This is missing';
  if (issue.code === 'invalid_value') return `This must be ${issue.values.join(' or ')}`;
  return undefined;
}

function errorsOf(issue: z.core.$ZodIssue): Message[] {
  if (issue.code !== 'unrecognized_keys') {
    const remedy = 'Correct it to run the study.';
    return [{ field: issue.path.join('.'), cause: `${issue.message}.`, remedy }];
  }
  return issue.keys.map((key) => ({
    field: [...issue.path, key].join('.'),
    cause: 'The study has no such field.',
    remedy: 'Correct its spelling, or remove it.',
  }));
}
