import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { restoreSections, saveSections } from '../../src/report/cache-sections.ts';
import { directorySite, Machine } from '../support/machine.ts';

const restoreLine = (outcome) => restoreSections({ caches: [outcome] })[0].title;
const saveLine = (outcome) => saveSections({ caches: [outcome] })[0].title;

test('real restores and saves give the fields that their lines are made of', async () => {
  const files = { lock: '1', 'out/large': randomBytes(100_000), 'out/small': 'a' };
  const machine = new Machine(directorySite(), { key: 'k-{{ checksum "lock" }}' }).write(files);
  expect(saveLine(await machine.save())).toMatch(/^Saved out for main: 2 files, 100 kB in /);
  expect(restoreLine(await machine.restore({ lookupOnly: true }))).toMatch(/^Found out from main: .*, not downloaded$/);

  machine.write({ lock: '2', 'out/small': 'changed' });
  expect(restoreLine(await machine.restore())).toBe('Cache miss for out: lock changed');
  expect(saveLine(await machine.save())).toMatch(/^Saved out for main as a delta: 1 file changed, /);
  expect(saveLine(await machine.save({ key: 'other', saveOnFailure: true }, { job: 'failed' }))).toBe(
    'Saved out for main as an alias: the same files are stored already (only a fallback, as the job failed)',
  );
});
