import { truncateSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dayFromNumber } from '@domain/basics/day';
import { big } from '@domain/basics/decimal';
import { LIMITS } from '@main/sheets/limits';
import { EVERY_KIND, importingBook, workbookOf } from '../support/importing';

/** A zip of one part, which declares `size` whatever it really inflates to. */
function zipOf(deflated, size) {
  const local = Buffer.alloc(31);
  local.write('PK\x03\x04', 'latin1');
  local.writeUInt16LE(8, 8);
  local.writeUInt16LE(1, 26);
  const entry = Buffer.alloc(47);
  entry.write('PK\x01\x02', 'latin1');
  entry.writeUInt16LE(8, 10);
  entry.writeUInt32LE(deflated.length, 20);
  entry.writeUInt32LE(size, 24);
  entry.writeUInt16LE(1, 28);
  const end = Buffer.alloc(22);
  end.write('PK\x05\x06', 'latin1');
  end.writeUInt16LE(1, 8);
  end.writeUInt16LE(1, 10);
  end.writeUInt32LE(local.length + deflated.length, 16);
  return Buffer.concat([local, deflated, entry, end]);
}

describe('limits', () => {
  test('a file that is too large is refused unread', async () => {
    const { call, fileOf } = await importingBook();
    const file = fileOf('');
    truncateSync(file, LIMITS.fileBytes + 1);
    await expect(call('import.apply', { file })).rejects.toThrow('larger than 50 MB');
  });

  test.each([
    ['rows', () => 'a\n'.repeat(LIMITS.rows + 1)],
    ['columns', () => 'a,b,'.repeat(LIMITS.columns)],
  ])('too many %s are refused', async (what, content) => {
    const { apply } = await importingBook();
    await expect(apply(content())).rejects.toThrow(new RegExp(`more than [\\d,]+ ${what}`));
  });

  test.each([
    [4e9, 'unzips to more than'],
    [100, 'damaged'],
  ])(
    'a small workbook that unzips to 4 GB, and declares %d bytes, is refused',
    async (size, message) => {
      const { apply } = await importingBook();
      // Flushed blocks can be repeated, so the gigabytes never have to exist.
      const block = deflateRawSync(Buffer.alloc(10_000_000), { finishFlush: 3 });
      const bomb = zipOf(Buffer.concat(Array(400).fill(block)), size);
      await expect(apply(bomb)).rejects.toThrow(message);
    },
  );
});

describe('fuzzing', () => {
  const splices = (insertion) =>
    fc.array(fc.tuple(fc.nat(), fc.nat(6), insertion), { minLength: 1, maxLength: 6 });
  const spliced = (bytes, edits) =>
    edits.reduce((all, [at, cut, added]) => {
      const start = at % (all.length + 1);
      return Buffer.concat([all.subarray(0, start), Buffer.from(added), all.subarray(start + cut)]);
    }, Buffer.from(bytes));
  const expectSound = ({ errors, questions, parts }) => {
    expect(errors.length + questions.length + parts.length).toBeGreaterThan(0);
    for (const { cause, remedy } of [...errors, ...questions])
      expect(`${cause} ${remedy}`).toMatch(/^(?!.*(undefined|NaN|\[object))\S.* \S/);
  };

  test('damaged text gives a preview with plain messages, and never an error', async () => {
    const { preview } = await importingBook(EVERY_KIND);
    const pieces = fc.constantFrom(
      ...',;\t\n"%-().:09e€'.split(''),
      '',
      'all',
      '1e30',
      '__proto__',
      'Total',
      '31/02/24',
    );
    const damage = splices(
      fc.oneof(
        { weight: 8, arbitrary: pieces },
        { weight: 1, arbitrary: fc.uint8Array({ maxLength: 3 }) },
      ),
    );
    const property = fc.asyncProperty(
      fc.constantFrom(...Object.entries(EVERY_KIND)),
      damage,
      async ([kind, csv], edits) => {
        const [header] = csv.split('\n');
        const body = spliced(csv.slice(header.length), edits);
        expectSound(await preview(Buffer.concat([Buffer.from(header), body]), { kind }));
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 600 });
  });

  test('so do damaged headings and workbooks', async () => {
    const { preview } = await importingBook();
    const sheets = { fx: EVERY_KIND.fx.split('\n').map((line) => line.split(',')) };
    const files = fc.constantFrom(
      EVERY_KIND.prices,
      workbookOf(sheets),
      workbookOf(sheets, { bookType: 'xls' }),
    );
    const overwritten = (file, edits) => {
      const bytes = Buffer.from(file);
      for (const [at, , byte] of edits) bytes[at % bytes.length] = byte;
      return bytes;
    };
    const property = fc.asyncProperty(files, splices(fc.nat(255)), async (file, edits) =>
      expectSound(await preview(overwritten(file, edits))),
    );
    await fc.assert(property, { seed: 7, numRuns: 150 });
  });

  test('any style of number and date is read rightly, or asked about', async () => {
    const { preview } = await importingBook();
    const entries = fc.array(
      fc.tuple(
        fc.integer({ min: 18_000, max: 22_000 }),
        fc.integer({ min: -1e9, max: 1e9 }),
        fc.constantFrom(0, 2),
      ),
      { minLength: 1, maxLength: 3 },
    );
    const marks = fc.constantFrom(
      [',', '.'],
      ['.', ','],
      [' ', ','],
      ["'", '.'],
      ['', ','],
      ['', '.'],
    );
    const dates = fc.constantFrom('$3/$2/$1', '$2/$3/$1', '$3.$2.$1', '$1/$2/$3', '$2-$3-$1');
    let asked = 0;
    const property = fc.asyncProperty(
      entries,
      marks,
      dates,
      fc.constantFrom(',', ';', '\t'),
      async (rows, [group, point], spelling, separator) => {
        const truth = rows.map(([day, units, places]) => ({
          date: dayFromNumber(day),
          amount: big(`${units}e-${places}`).toFixed(),
        }));
        const lines = truth.map(({ date, amount }) => {
          const [whole, fraction] = amount.split('.');
          const written =
            whole.replace(/\B(?=(\d{3})+$)/g, group) + (fraction ? point + fraction : '');
          return [
            date.replace(/(\d+)-(\d+)-(\d+)/, spelling),
            'interest',
            'USD',
            `"${written}"`,
          ].join(separator);
        });
        const { questions, parts } = await preview(
          [['date', 'type', 'currency', 'amount'].join(separator), ...lines].join('\n'),
        );
        if (questions.length > 0) asked += 1;
        else
          expect(parts[0].rows.map(({ cells: { date, amount } }) => ({ date, amount }))).toEqual(
            truth,
          );
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 300 });
    expect(asked).toBeLessThan(60);
  });
});
