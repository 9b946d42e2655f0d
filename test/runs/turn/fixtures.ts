import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, vi } from 'vitest';
import { startPitlane } from '../../support/command.ts';
import { library, Machine } from '../../support/machine.ts';
import { scratch } from '../../support/trees.ts';

export const until = <T>(check: () => T | Promise<T>) => vi.waitFor(check, { timeout: 60_000, interval: 25 });

/** The group `g` in a new directory, with a journal that its runs' work writes to. */
export function newGroup() {
  const [store, cwd] = [scratch(), scratch()];
  const journal = join(cwd, 'journal');
  const { context } = new Machine({ options: {} });
  const options = { store, group: 'g' };
  const entries = () => (existsSync(journal) ? readFileSync(journal, 'utf8').trim().split('\n') : []);
  const queue = async () => (await library.queue(options, context)).groups[0];
  return {
    ...{ store, cwd, journal, context, options, entries, queue },
    /** Shell for work that never ends by itself and ignores SIGTERM, in a child of the step's shell. */
    stubborn: `sh -c 'trap "" TERM; while :; do echo old >>${journal}; sleep 0.05; done' & wait`,
    started: () => until(() => expect(entries()).toContain('old')),
    waiting: (count: number) => until(async () => expect((await queue()).waiters).toHaveLength(count)),
    command: (script: string, ...flags: string[]) =>
      startPitlane(['turn', '--store', store, '--group', 'g', ...flags, '--', 'sh', '-c', script], { cwd }),
    /** Holds the slot until the result is called. */
    async hold(run = {}) {
      let end = () => {};
      let turn: Promise<unknown> | undefined;
      await new Promise<void>((granted) => {
        turn = library.turn(options, { ...context, ...run }, () => {
          granted();
          return new Promise<void>((resolve) => {
            end = resolve;
          });
        });
      });
      return () => {
        end();
        return turn;
      };
    },
  };
}
