import { z } from 'zod';
import { buildSample } from './build';
import { bookCommands } from '../book';
import { command, filePath } from '../command';

export const sampleCommands = {
  /** Builds the invented fund in a new folder inside `folder`, and leaves it open. */
  'sample.create': command(z.strictObject({ folder: filePath }), async (context, input) => {
    const { folder, file, inputs } = await buildSample(context, input.folder.permitted(context));
    return { ...(await bookCommands['book.open'](context, { file })), folder, inputs };
  }),
};
