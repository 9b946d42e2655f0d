/** Runs before each test file. The files of one worker share their modules, so a module cannot set hooks itself. */
import { aroundEach } from 'vitest';
import { currentTest } from './current-test.ts';
import { removeScratchAfterTests } from './trees.ts';

aroundEach((runTest, { task }) => currentTest.run(task.context, runTest));
removeScratchAfterTests();
