import { expect, test, vi } from 'vitest';
import { answers, HOUR, startGitHub } from '../index.ts';
import { clientOf, putBlob, seededUrl } from './client.ts';

test('a fault strikes only its kind of request, and only as often as told', async () => {
  await using github = await startGitHub();
  const { reserve, lookup } = clientOf(github);
  const fault = github.fail('lookup', { ...answers.rateLimited(7), skip: 1, times: 2 });
  await reserve('a');
  for (const key of 'abcd') await lookup(key);
  expect(github.requests.map(({ kind, json, status }) => `${kind} ${json?.key} ${status}`)).toEqual([
    'reserve a 200',
    'lookup a 200',
    'lookup b 429',
    'lookup c 429',
    'lookup d 200',
  ]);
  expect(fault.struck).toBe(2);
  expect(() => github.fail('lokup', { effect: 'reset' })).toThrow(/Use one of: .*lookup/);
});

test.for([
  [{ effect: 'reset' }, 0],
  [{ effect: 'stall' }, 0],
  [{ effect: 'lose-reply' }, 1],
  [{ effect: 'lose-reply', by: 'stall' }, 1],
] as const)('%j gives no answer and leaves %i reserved', async ([effect, reserved]) => {
  await using github = await startGitHub();
  const fault = github.fail('reserve', effect);
  const patience = new AbortController();
  const stalls = Object.values(effect).includes('stall');
  const failure = clientOf(github)
    .reserve('a', patience.signal)
    .catch((error) => error.cause?.code ?? error.name);
  await vi.waitUntil(() => fault.struck, { timeout: 10_000 });
  if (stalls) patience.abort();
  expect(await failure).toBe(stalls ? 'AbortError' : 'ECONNRESET');
  expect(github.entries.reservations()).toHaveLength(reserved);
});

test('a body can be cut, or stall, part of the way', async () => {
  await using github = await startGitHub();
  const url = await seededUrl(github, '0123456789');
  github.fail('get-blob', { effect: 'cut', at: 0.5 });
  github.fail('get-blob', { effect: 'stall', at: 0.3 });
  await expect((await fetch(url)).text()).rejects.toThrow();
  const first = await (await fetch(url)).body?.getReader().read();
  expect(Buffer.from(first?.value).toString()).toBe('012');
  expect(github.transferred().downloaded).toBe(8);
});

test('a fault can change the world just before a chosen request', async () => {
  await using github = await startGitHub();
  const url = await seededUrl(github, 'x');
  github.fail('*', {
    effect: 'run',
    when: (call) => 'range' in call.headers,
    action: () => github.clock.advance(HOUR),
  });
  expect((await fetch(url)).status).toBe(200);
  expect((await fetch(url, { headers: { range: 'bytes=0-' } })).status).toBe(403);
});

// Lower bounds only, which a busy machine cannot break.
test('the link is shared by all connections and both directions, and delays each request', async () => {
  await using github = await startGitHub();
  const content = 'x'.repeat(1_000_000);
  const download = await seededUrl(github, content);
  const upload = (await clientOf(github).reserve('a')).signed_upload_url;
  const get = async () => (await fetch(download)).text();
  const duration = async (work: () => Promise<unknown>) => {
    const start = performance.now();
    await work();
    return performance.now() - start;
  };

  github.link.bytesPerSecond = 10_000_000;
  expect(await duration(() => Promise.all([get(), get(), putBlob(upload, content)]))).toBeGreaterThan(270);
  github.link.latencyMs = 100;
  expect(await duration(() => fetch(download, { method: 'HEAD' }))).toBeGreaterThan(95);
});
