import { bookJobs } from '../book/jobs';
import { importJobs } from '../import/jobs';
import type { Job } from '../jobs/job';
import { labJobs } from '../lab/jobs';
import { reportJobs } from '../reports/jobs';
import { tableJobs } from '../tables/jobs';
import { valuationJobs } from '../valuation/jobs';
import { whatIfJobs } from '../what-if/jobs';

const FOLDERS = [bookJobs, importJobs, labJobs, reportJobs, tableJobs, valuationJobs, whatIfJobs];

/** All that a worker can be asked to do. Each folder lists its own in `jobs.ts`. */
export const JOBS = FOLDERS.flatMap((jobs): Job[] => Object.values(jobs));
