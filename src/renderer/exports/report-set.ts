import type { Day } from '@domain/basics/day';
import { formatCount } from '@domain/basics/format';
import type { ReportName } from '@domain/basics/reports';
import { announceSaved, call, supersededRemark, useToasts } from '@renderer/shell';

/** Saves the book's set of reports for each NAV. `reports` becomes that set, if it is given. */
export async function saveReportSets(
  dates: readonly Day[],
  {
    reports,
    after,
  }: { reports?: ReportName[]; /** What has just been done. */ after?: string } = {},
): Promise<void> {
  const toasts = useToasts();
  if (after) toasts.succeed(after);
  const saved = await toasts.during('Saving the reports', async (options) => {
    if (reports) await call('reports.chooseSet', { reports });
    const sets = [];
    for (const date of dates) sets.push(await call('reports.saveSet', { date }, options));
    return sets;
  });
  const files = saved?.result.flatMap((set) => set.files) ?? [];
  const folder = saved?.result.findLast((set) => set.files.length > 0)?.folder;
  if (!folder) return;
  const count = formatCount(files.length, 'report') + supersededRemark(...(saved?.result ?? []));
  announceSaved(folder, after ? `${after}, and saved ${count}` : `Saved ${count}`);
}
