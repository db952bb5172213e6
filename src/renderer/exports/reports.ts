import type { Day } from '@domain/basics/day';
import { formatCount } from '@domain/basics/format';
import { type ReportName, REPORTS, takes } from '@domain/basics/reports';
import {
  announceSaved,
  call,
  chooseFolder,
  saveAs,
  supersededRemark,
  useBook,
  useToasts,
} from '@renderer/shell';

interface ReportRequest {
  date: Day;
  version?: number;
  /** Everyone, if absent. */
  investor?: string;
  from?: Day;
}

/** Asks where it goes. One investor's letter goes in a file, and everyone's in a folder. */
export async function saveReport(report: ReportName, request: ReportRequest): Promise<void> {
  const { kind, type, title } = REPORTS[report];
  const { date, from, investor } = request;
  const version = takes(kind, 'version') ? request.version : undefined;
  const input = { kind, date, from, version, investor };
  const isLetter = takes(kind, 'investor');
  const noun = isLetter ? title.toLowerCase().replace(/s$/, '') : title.toLowerCase();

  if (isLetter && investor === undefined) {
    const folder = await chooseFolder(`Choose a folder for the ${noun}s`);
    if (!folder) return;
    const saved = await useToasts().during(`Saving ${noun}s`, (options) =>
      call('reports.save', { ...input, folder }, options),
    );
    if (!saved) return;
    const count = formatCount(saved.result.files.length, noun);
    return announceSaved(folder, `Saved ${count}${supersededRemark(saved.result)}`);
  }
  const dates = from ? `${from} to ${date}` : date;
  const restated = version && version > 1 ? `version ${version}` : '';
  const name = [useBook().name, noun, dates, restated, investor].filter(Boolean).join(' ');
  await saveAs({ name, type }, 'reports.save', (file) => ({ ...input, file }));
}
