import type { WorkerPool } from '@main/jobs/worker-pool';
import { addEvent } from './event';
import { addExport } from './export';
import { addRecipes } from './recipes';
import { addAttribution } from './attribution';
import { addBackTest } from './back-test';
import { addBackups } from './backups';
import { addCalendars } from './calendars';
import { addCashToCome } from './cash-to-come';
import { addDemo } from './demo';
import { addHistory } from './history';
import { addImport } from './import';
import { addInit } from './init';
import { addLab } from './lab';
import { addLosses } from './losses';
import { addMarks } from './marks';
import { addNav } from './nav';
import { addPeople } from './people';
import { addReconcile } from './reconcile';
import { addRestate } from './restate';
import { addApprove, addStrike, addWithdraw } from './strike';
import { addReport } from './report';
import { addDeals } from './deals';
import { addOptimise } from './optimise';
import { addRisk } from './risk';
import { addScale } from './scale';
import { runWith } from './run-with';
import { addTrialBalance } from './trial-balance';
import { addVerify } from './verify';
import { addWhatIf } from './what-if';

/** In the order that the help lists them. */
const SUBCOMMANDS = [
  addDemo,
  addInit,
  addImport,
  addExport,
  addRecipes,
  addCalendars,
  addMarks,
  addCashToCome,
  addNav,
  addApprove,
  addStrike,
  addRestate,
  addWithdraw,
  addPeople,
  addReport,
  addTrialBalance,
  addAttribution,
  addBackTest,
  addReconcile,
  addVerify,
  addHistory,
  addBackups,
  addLosses,
  addWhatIf,
  addEvent,
  addRisk,
  addScale,
  addDeals,
  addOptimise,
  addLab,
];

/** Runs the command line, and gives its exit code. */
export function runProgram(argv: string[], workers: WorkerPool): Promise<number> {
  return runWith(SUBCOMMANDS, argv, workers);
}
