import { job } from '../jobs/job';

export const tableJobs = {
  encodeFile: job('tables.encodeFile', async () => (await import('./file-jobs')).encodeTableFile),
  summariseFile: job(
    'tables.summariseFile',
    async () => (await import('./file-jobs')).summariseTableFile,
  ),
  summarise: job('tables.summarise', async () => (await import('./file-jobs')).summariseTable),
  recognise: job('tables.recognise', async () => (await import('./read/recognise')).recogniseTable),
  export: job('tables.export', async () => (await import('./export-table')).exportTable),
};
