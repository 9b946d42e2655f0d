/** Which processes a turn stops on Windows, where a process shows no environment and keeps the id of a dead parent. */
import { expect, test } from 'vitest';
import { processesOf } from '../../../src/runs/turn/work.ts';

// Above any real id, as the function leaves its own process out.
const id = (number: number) => 2 ** 30 + number;
const entry = (pid, parent, start, text) => ({ pid: id(pid), parent: id(parent), start, text });
const agent = entry(1, 0, 10, 'buildkite-agent.exe bootstrap');
const shell = entry(2, 1, 20, 'cmd.exe /c deploy.bat');
const deploy = entry(3, 2, 30, 'terraform.exe apply');
const work = { ticket: 't', known: [], owner: agent, spared: ['plugin\\index.js'] };
const stopped = (more, all) => processesOf({ ...work, ...more }, all, true).map(({ text }) => text);

test("all that descends from the job's process, and nothing else", () => {
  expect(stopped({}, [agent, shell, deploy, entry(4, 0, 40, 'other job')])).toEqual([shell.text, deploy.text]);
});

test('the children of a cmd.exe that the cancel has ended', () => {
  expect(stopped({ known: [shell] }, [agent, deploy])).toEqual([deploy.text]);
});

test('not the children of a later process that got the same id', () => {
  const others = [entry(2, 0, 50, 'other job'), entry(5, 2, 60, 'its child')];
  expect(stopped({ known: [shell] }, [agent, deploy, ...others])).toEqual([deploy.text]);
});

test('not what was started after the process with that id was seen to be gone', () => {
  const known = [{ ...shell, goneAt: 40 }];
  expect(stopped({ known }, [agent, deploy, entry(5, 2, 60, "a stranger's orphan")])).toEqual([deploy.text]);
});

test('not the hook that gives the slot back, nor the shells that run it', () => {
  const hook = [
    entry(6, 1, 70, 'cmd.exe /c wrapper.bat'),
    entry(7, 6, 71, 'powershell.exe'),
    entry(8, 7, 72, 'node.exe plugin\\index.js'),
  ];
  expect(stopped({ known: [shell] }, [agent, deploy, ...hook])).toEqual([deploy.text]);
});
