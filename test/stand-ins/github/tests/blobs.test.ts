import { expect, test } from 'vitest';
import { HOUR, MINUTE, startGitHub } from '../index.ts';
import { clientOf, putBlob, seededUrl } from './client.ts';

const base64 = (id: string) => Buffer.from(id).toString('base64');
const putBlock = (url: string, id: string, body: string) =>
  fetch(`${url}&comp=block&blockid=${encodeURIComponent(base64(id))}`, { method: 'PUT', body });
const putList = (url: string, ids: string[]) =>
  fetch(`${url}&comp=blocklist`, {
    method: 'PUT',
    body: `<BlockList>${ids.map((id) => `<Latest>${base64(id)}</Latest>`).join('')}</BlockList>`,
  });
const errorOf = (response: Response) => [response.status, response.headers.get('x-ms-error-code')];

test('blocks join in the order of their list, which may be put twice', async () => {
  await using github = await startGitHub();
  const { reserve, finalize, lookup } = clientOf(github);
  const url = (await reserve('a')).signed_upload_url;
  await putBlock(url, '2', 'def');
  await putBlock(url, '3', 'unlisted');
  await putBlock(url, '1', 'abc');
  expect(errorOf(await putBlock(url, '10', 'x'))).toEqual([400, 'InvalidBlobOrBlock']);
  expect(errorOf(await putList(url, ['1', '4']))).toEqual([400, 'InvalidBlockList']);
  expect((await finalize('a', 6)).code).toBe('not_found');
  expect([(await putList(url, ['1', '2'])).status, (await putList(url, ['1', '2'])).status]).toEqual([201, 201]);
  await finalize('a', 6);

  const download = (await lookup('a')).signed_download_url;
  expect(await (await fetch(download)).text()).toBe('abcdef');
  expect(await (await fetch(download, { headers: { range: 'bytes=2-4' } })).text()).toBe('cde');
  expect((await fetch(download, { method: 'HEAD' })).headers.get('content-length')).toBe('6');
});

test.for<[Record<string, string>, number, string | null, string]>([
  [{ range: 'bytes=2-4' }, 206, 'bytes 2-4/10', '234'],
  [{ range: 'bytes=7-' }, 206, 'bytes 7-9/10', '789'],
  [{ range: 'bytes=8-99' }, 206, 'bytes 8-9/10', '89'],
  [{ range: 'bytes=0-0', 'x-ms-range': 'bytes=5-5' }, 206, 'bytes 5-5/10', '5'],
  [{ range: 'bytes=10-' }, 416, 'bytes */10', 'InvalidRange'],
  [{ range: 'bytes=-3' }, 400, null, 'InvalidHeaderValue'],
])('%j gives %i', async ([headers, status, range, content]) => {
  await using github = await startGitHub();
  const response = await fetch(await seededUrl(github, '0123456789'), { headers });
  expect([response.status, response.headers.get('content-range')]).toEqual([status, range]);
  expect(response.headers.get('x-ms-error-code') ?? (await response.text())).toBe(content);
});

test('a download URL lasts ten minutes and an upload URL an hour', async () => {
  await using github = await startGitHub();
  const download = await seededUrl(github, 'x');
  const upload = (await clientOf(github).reserve('a')).signed_upload_url;
  github.clock.advance(9 * MINUTE);
  expect((await fetch(download)).status).toBe(200);
  github.clock.advance(2 * MINUTE);
  expect(errorOf(await fetch(download))).toEqual([403, 'AuthenticationFailed']);
  expect((await putBlob(upload, 'x')).status).toBe(201);
  github.clock.advance(HOUR);
  expect(errorOf(await putBlob(upload, 'x'))).toEqual([403, 'AuthenticationFailed']);
});

test('a URL serves only what it was signed for, and takes no token', async () => {
  await using github = await startGitHub();
  const url = await seededUrl(github, 'x');
  expect((await putBlob(url, 'y')).status).toBe(403);
  expect((await putBlob(url.replace('sp=r', 'sp=cw'), 'y')).status).toBe(403);
  expect((await fetch(url, { headers: { authorization: 'Bearer dummy' } })).status).toBe(403);
});

test('a test can damage or lose a stored blob', async () => {
  await using github = await startGitHub();
  const url = await seededUrl(github, Buffer.of(0, 0, 0));
  const [entry] = github.entries.all();
  github.entries.corrupt(entry, -1);
  expect(Buffer.from(await (await fetch(url)).arrayBuffer())).toEqual(Buffer.of(0, 0, 255));
  github.entries.loseBlob(entry);
  expect(errorOf(await fetch(url))).toEqual([404, 'BlobNotFound']);
});
