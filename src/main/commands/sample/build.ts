import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '@domain/basics/refusal';
import { bookCommands } from '../book';
import type { Context } from '../../session/context';
import { Session } from '../../session/session';
import { settingsCommands } from '../settings';
import { codeOf } from '../../files/error-code';
import { resourcePath } from '../../resources';
import { pause } from '../../valuation/pause';
import { STORY } from './story';

const FUND_NAME = 'Sample ILS Fund';
const SIGNER = 'Fund accountant';

export interface SampleFiles {
  /** The new folder that holds the rest. */
  folder: string;
  file: string;
  inputs: string;
}

/** A folder that is new, so that a second sample never writes over work on the first. */
function newFolderIn(parent: string): string {
  try {
    mkdirSync(parent, { recursive: true });
    const taken = new Set(readdirSync(parent).map((name) => name.toLowerCase()));
    let name = 'sample';
    for (let number = 2; taken.has(name); number += 1) name = `sample-${number}`;
    mkdirSync(join(parent, name));
    return join(parent, name);
  } catch (error) {
    throw new Refusal({
      place: parent,
      cause: `No folder can be made here (${codeOf(error)}).`,
      remedy: 'Choose a folder that you can write to.',
    });
  }
}

function copyInputs(to: string): void {
  mkdirSync(to);
  for (const name of readdirSync(resourcePath('sample'))) {
    writeFileSync(join(to, name), readFileSync(resourcePath('sample', name)));
  }
}

/** Builds the sample fund in a new folder inside `parent`. If that fails, nothing is left. */
export async function buildSample(context: Context, parent: string): Promise<SampleFiles> {
  const folder = newFolderIn(parent);
  const file = join(folder, `${FUND_NAME}.perilbook`);
  const inputs = join(folder, 'inputs');
  // A session of its own leaves the user's book open meanwhile, and their name out of the history.
  const session = new Session({ ...context.session.host, user: () => SIGNER, account: undefined });
  const building: Context = { ...context, session, report: () => undefined };
  try {
    copyInputs(inputs);
    await bookCommands['book.create'](building, { file, name: FUND_NAME, currency: 'USD' });
    await settingsCommands['settings.save'](building, { sample: true });
    for (const [index, step] of STORY.entries()) {
      await pause(context, step.label, index / STORY.length);
      await step.run(building, inputs);
    }
  } catch (error) {
    session.use(undefined);
    rmSync(folder, { recursive: true, force: true });
    throw error;
  }
  session.use(undefined);
  return { folder, file, inputs };
}
