import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { DIRECT_HOST, startProxy } from '../stand-ins/proxy.ts';
import { Job } from '../stand-ins/runner/index.ts';
import { has } from '../support/tools.ts';
import { expectSameTree } from '../support/trees.ts';
import { builtJob, deps, test } from './fixtures.ts';

const credentials = 'ci:p@ss/w*rd 100%';
const userInfo = 'ci:p%40ss%2Fw*rd%20100%25';

const through = (proxy, variables) => ({ ...proxy.env, ACTIONS_RESULTS_URL: `${proxy.origin}/`, ...variables });

for (const engine of ['native', 'toolkit']) {
  describe.skipIf(engine === 'toolkit' && !has('tar')).concurrent(`the ${engine} engine behind a proxy`, () => {
    const inputs = { ...deps, engine };

    for (const [secure, variable] of [
      [false, 'http_proxy'],
      [true, 'HTTPS_PROXY'],
    ]) {
      const tested = test.skipIf(secure && !has('openssl'));

      tested(`saves and restores by ${variable}, with credentials and no scheme`, async ({ github }) => {
        await using proxy = await startProxy({ target: github.url, secure, credentials });
        const env = through(proxy, {
          [variable]: `${userInfo}@${proxy.address}`,
          no_proxy: 'ache.invalid',
          GITHUB_API_URL: proxy.origin,
        });
        const [first, second] = [builtJob({ github, env }), new Job({ github, env })];
        expect(await first.uses('action/save', inputs)).toMatchObject({ warnings: [], outputs: { status: 'saved' } });
        expect(await second.uses('action/restore', inputs)).toMatchObject({ warnings: [], outputs: { status: 'hit' } });
        expectSameTree(join(first.workspace, 'deps'), join(second.workspace, 'deps'));
        expect(new Set(github.requests.map(({ url }) => url.origin))).toEqual(new Set([proxy.origin]));
        if (secure) expect(new Set(proxy.methods)).toEqual(new Set(['CONNECT']));
      });

      tested(`reports a wrong password in ${variable} without showing it`, async ({ github }) => {
        await using proxy = await startProxy({ target: github.url, secure, credentials });
        const env = through(proxy, { [variable]: `http://ci:wrong%password@${proxy.address}` });
        const more = engine === 'native' ? { engine: 'auto' } : {};
        const step = await new Job({ github, env }).uses('action/restore', { ...inputs, ...more });
        expect([step.exitCode, step.outputs.status, github.requests]).toEqual([0, 'error', []]);
        expect(step.log).toMatch(/the proxy .*answered 407.*check the user name and password/);
        expect(step.log + step.summary + step.outputs.report).not.toContain('wrong');
        expect(proxy.methods).toHaveLength(1);
      });

      tested(`ends at the deadline though the ${variable} never answers`, async ({ github }) => {
        await using proxy = await startProxy({ target: github.url, secure, silent: true });
        const env = through(proxy, { [variable]: proxy.address });
        const step = await new Job({ github, env }).uses('action/restore', { ...inputs, timeout: '2s' });
        expect(step).toMatchObject({ exitCode: 0, warnings: [expect.stringContaining('"timeout"')] });
      });
    }

    test.for([
      [DIRECT_HOST, 'other.invalid, Direct.invalid'],
      [DIRECT_HOST, '*'],
      ['127.0.0.1', undefined],
    ])('goes straight to %s when no_proxy is %s', async ([host, exempt], { github }) => {
      await using proxy = await startProxy({ target: github.url });
      const ACTIONS_RESULTS_URL = github.url.replace('127.0.0.1', host);
      const env = { ...proxy.env, ACTIONS_RESULTS_URL, http_proxy: proxy.address, NO_PROXY: exempt };
      expect((await builtJob({ github, env }).uses('action/save', inputs)).outputs.status).toBe('saved');
      expect(proxy.methods).toEqual([]);
    });
  });
}
