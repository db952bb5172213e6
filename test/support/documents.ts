import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'csv-parse/sync';
import ExcelJS from 'exceljs';
import { scratchFolder } from './session';

const isInstalled = (program, flag) => !spawnSync(program, [flag]).error;

export const hasPoppler = () => isInstalled('pdftotext', '-v');
export const hasLibreOffice = () => isInstalled('soffice', '--version');

/** The text of each page, as Poppler reads it, without the stamp that runs across it. */
export function pdfPages(path) {
  const text = execFileSync('pdftotext', [
    '-layout',
    '-nodiag',
    '-enc',
    'UTF-8',
    path,
    '-',
  ]).toString();
  return text.split('\f').slice(0, -1);
}

/** Each word, with its left and right edges in points. */
export function pdfWords(path) {
  const boxes = execFileSync('pdftotext', ['-bbox', path, '-']).toString();
  const found = boxes.matchAll(/<word xMin="([\d.]+)".*? xMax="([\d.]+)".*?>(.*?)</g);
  return [...found].map(([, left, right, text]) => ({ text, left: +left, right: +right }));
}

export function csvRecords(path) {
  return parse(readFileSync(path), { bom: true, columns: true });
}

export function readWorkbook(path) {
  return new ExcelJS.Workbook().xlsx.readFile(path);
}

/** Every formula in a workbook, with its cell and its stored result. */
export function formulasOf(workbook) {
  const found = [];
  workbook.eachSheet((sheet) =>
    sheet.eachRow((row) =>
      row.eachCell((cell) => {
        if (!cell.formula) return;
        found.push({ place: `${sheet.name}!${cell.address}`, cell, result: cell.result });
      }),
    ),
  );
  return found;
}

/** The workbook as LibreOffice computes it. The stored results are removed first, so it must. */
export async function recalculated(path) {
  const folder = scratchFolder();
  const workbook = await readWorkbook(path);
  for (const { cell } of formulasOf(workbook)) cell.value = { formula: cell.formula };
  const stripped = join(folder, basename(path));
  await workbook.xlsx.writeFile(stripped);

  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  const out = join(folder, 'out');
  const convert = ['--headless', '--convert-to', 'xlsx', '--outdir', out, stripped];
  execFileSync('soffice', [profile, ...convert], { stdio: 'ignore' });
  return readWorkbook(join(out, basename(path)));
}
