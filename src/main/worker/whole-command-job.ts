import { job } from '../jobs/job';

/** Apart from the registry, since the command that it runs has jobs of its own. */
export const wholeCommandJob = job(
  'commands.whole',
  async () => (await import('./whole-command')).runWhole,
);
