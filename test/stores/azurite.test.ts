/**
 * The GitHub store's blob calls, against Microsoft's own emulator of the storage behind GitHub's signed URLs.
 * @module-tag platform
 */
import { randomBytes, randomUUID } from 'node:crypto';
import { BlobSASPermissions, ContainerClient, StorageSharedKeyCredential } from '@azure/storage-blob';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Http } from '../../src/network/http.ts';
import { BlobUpload } from '../../src/stores/github/blobs.ts';
import { Download } from '../../src/stores/github/download.ts';
import { type Started, startProcess } from '../stand-ins/process.ts';
import { azurite } from '../support/tools.ts';
import { scratch } from '../support/trees.ts';
import { call } from './subject.ts';

describe.skipIf(azurite.missing)('on Azurite', () => {
  const http = new Http({});
  let server: Started;
  let sign: (blob: string, minutes?: number) => Promise<URL>;

  beforeAll(async () => {
    const key = Buffer.from('dummy').toString('base64');
    const flags = ['--blobHost', '127.0.0.1', '--blobPort', '0', '--silent'];
    const needed = ['--inMemoryPersistence', '--skipApiVersionCheck', '--disableTelemetry'];
    const endpoint = await new Promise<string>((resolve, reject) => {
      server = startProcess([process.execPath, azurite.path, ...flags, ...needed], {
        cwd: scratch(),
        env: { AZURITE_ACCOUNTS: `dummy:${key}` },
        onLine: (line) => /listens on (\S+)/.exec(line)?.slice(1).forEach(resolve),
      });
      server.exited.then((code) => reject(new Error(`Azurite ended with ${code}`)), reject);
    });
    const container = new ContainerClient(`${endpoint}/dummy/cache`, new StorageSharedKeyCredential('dummy', key));
    await container.create();
    sign = async (blob, minutes = 10) => {
      const grant = {
        permissions: BlobSASPermissions.parse('rcw'),
        expiresOn: new Date(Date.now() + minutes * 60_000),
      };
      return new URL(await container.getBlobClient(blob).generateSasUrl(grant));
    };
  });

  afterAll(async () => {
    http.close();
    server.signal('SIGKILL');
    await server.exited;
  });

  const open = async (blob: string, minutes?: number) =>
    new Download(http, { url: await sign(blob, minutes), renew: () => sign(blob), temporaryFolder: undefined }).open(
      call,
    );

  async function stored(content: Buffer): Promise<string> {
    const blob = randomUUID();
    const upload = new BlobUpload(http, await sign(blob));
    await upload.write({ number: 0, chunks: [content], only: true }, call);
    await upload.commitBlocks(call);
    return blob;
  }

  test.for([1, 65_536, 200_000])('a blob of %i bytes goes in one request and comes back in ranges', async (size) => {
    const content = randomBytes(size);
    const blob = await open(await stored(content));
    const into = Buffer.alloc(blob.size);
    const half = Math.floor(size / 2);
    await Promise.all([blob.read(0, into.subarray(0, half), call), blob.read(half, into.subarray(half), call)]);
    expect(into.equals(content)).toBe(true);
  });

  test('blocks go in any order and again, and the blob is missing until they are put together', async () => {
    const name = randomUUID();
    const parts = Array.from({ length: 12 }, (_, number) => randomBytes(number === 0 ? 5e6 : 1000));
    const upload = new BlobUpload(http, await sign(name));
    for (const number of [3, ...parts.keys()].reverse()) {
      await upload.write({ number, chunks: [parts[number]], only: false }, call);
    }
    await expect(open(name)).rejects.toMatchObject({ kind: 'missing' });
    await upload.commitBlocks(call);
    const blob = await open(name);
    const into = Buffer.alloc(blob.size);
    await blob.read(0, into, call);
    expect(into.equals(Buffer.concat(parts))).toBe(true);
  });

  test('an expired URL is renewed for a download, and ends an upload', async () => {
    expect((await open(await stored(randomBytes(10)), -1)).size).toBe(10);
    const late = new BlobUpload(http, await sign(randomUUID(), -1));
    await expect(late.write({ number: 0, chunks: [randomBytes(1)], only: true }, call)).rejects.toMatchObject({
      kind: 'permanent',
      message: expect.stringMatching(/^(?!.*sig=).*expired/),
    });
  });
});
