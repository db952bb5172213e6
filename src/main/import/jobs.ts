import { job } from '../jobs/job';

export const importJobs = {
  read: job('import.read', async () => (await import('./read-import')).readImport),
};
