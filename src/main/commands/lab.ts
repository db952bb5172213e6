import { z } from 'zod';
import { command, day, filePath, filledText, noInput } from './command';
import { labJobs } from '../lab/jobs';

const lab = (): Promise<typeof import('../lab/lab')> => import('../lab/lab');

/** Checked by the lab itself, which names each fault by its field within the study. */
const study = z.unknown();

const bookLosses = z.discriminatedUnion('source', [
  z.strictObject({ source: z.literal('table'), table: filledText }),
  z.strictObject({ source: z.literal('book'), table: filledText, date: day.optional() }),
  z.strictObject({ source: z.literal('fund'), catalogue: filledText, date: day.optional() }),
]);

export const labCommands = {
  /** Each kind of study, with its labels, its blank and its presets. */
  'lab.catalogue': command(noInput, async () => (await lab()).catalogue()),

  /** Starts the workers ahead of a run. */
  'lab.warm': command(noInput, ({ session }) => {
    const { workers } = session.host;
    workers.preload(labJobs.task, workers.size);
  }),

  /** The catalogues that the open book has risk on. */
  'lab.fundCatalogues': command(
    z.strictObject({ date: day.optional() }),
    async ({ session }, { date }) => (await lab()).cataloguesInUse(session, date),
  ),

  'lab.starter': command(bookLosses, async (context, losses) =>
    (await lab()).starter(context, losses),
  ),

  'lab.check': command(z.strictObject({ study }), async ({ session }, input) =>
    (await lab()).check(session, input.study),
  ),

  'lab.run': command(z.strictObject({ study }), async (context, input) =>
    (await lab()).run(context, input.study),
  ),

  'lab.open': command(z.strictObject({ file: filePath }), async (context, { file }) =>
    (await lab()).readStudy(file.permitted(context)),
  ),

  'lab.save': command(z.strictObject({ study, file: filePath }), async (context, input) =>
    (await lab()).save(input.study, input.file.permitted(context)),
  ),

  'lab.export': command(z.strictObject({ study, file: filePath }), async (context, input) =>
    (await lab()).exportTo(context, input.study, input.file.permitted(context)),
  ),
};
