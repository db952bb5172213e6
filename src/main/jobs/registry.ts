/**
 * The work that runs off the main process. A job is a function of plain data and a `Reporter`,
 * loaded on first use so that a worker starts quickly.
 */
export const jobs = {
  labStarter: async () => (await import('../lab/study-job')).labStarter,
  labStudy: async () => (await import('../lab/study-job')).labStudy,
  labTask: async () => (await import('../lab/task-job')).labTask,
  readImport: async () => (await import('../import/read-import')).readImport,
  writeFiles: async () => (await import('../reports/writers/write-files')).writeFiles,
  'tables.encodeFile': async () => (await import('../tables/file-jobs')).encodeTableFile,
  'tables.summariseFile': async () => (await import('../tables/file-jobs')).summariseTableFile,
  'tables.summarise': async () => (await import('../tables/file-jobs')).summariseTable,
  'tables.recognise': async () => (await import('../tables/read/recognise')).recogniseTable,
  'tables.runOffs': async () => (await import('../tables/run-off-job')).computeRunOffs,
  'tables.export': async () => (await import('../tables/export-table')).exportTable,
  'risk.measure': async () => (await import('../what-if/risk-job')).riskJob,
  'scenarios.events': async () => (await import('@domain/what-if/notable-events')).notableEvents,
};

export type JobName = keyof typeof jobs;
type JobOf<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>;
export type JobInput<Name extends JobName> = Parameters<JobOf<Name>>[0];
export type JobResult<Name extends JobName> = Awaited<ReturnType<JobOf<Name>>>;
