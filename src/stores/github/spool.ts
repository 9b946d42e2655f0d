import { randomUUID } from 'node:crypto';
import { type FileHandle, open, rm } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Call } from '../../network/call.ts';
import { chunksOf } from '../../network/http.ts';
import type { Blob } from '../store.ts';

/** The file is unlinked at once, so that nothing is left of it however the process ends. */
async function openNameless(folder: string): Promise<FileHandle> {
  const path = join(folder, `pitlane-download-${randomUUID()}`);
  const file = await open(path, 'wx+', 0o600);
  await rm(path);
  return file;
}

/** Downloads into a temporary file, for a service that serves no ranges. A reader needs the entry's end first. */
export async function spool(answer: IncomingMessage, folder: string | undefined, call: Call): Promise<Blob> {
  let file: FileHandle | undefined;
  try {
    file = await openNameless(folder || tmpdir());
    let size = 0;
    for await (const chunk of chunksOf(answer)) {
      await file.writeFile(chunk);
      size += chunk.length;
      call.onBytes?.(chunk.length);
    }
    return blobOf(file, size);
  } catch (error) {
    answer.destroy();
    await file?.close();
    throw error;
  }
}

function blobOf(file: FileHandle, size: number): Blob {
  return {
    size,
    async read(offset, into) {
      const { bytesRead } = await file.read(into, 0, into.length, offset);
      if (bytesRead < into.length) throw new Error('the temporary copy of the entry is cut short');
    },
    close: () => file.close(),
  };
}
