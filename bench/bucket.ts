import { DeleteObjectCommand, paginateListObjectsV2 } from '@aws-sdk/client-s3';
import { awsEnvironment, cephPrograms, clientOf, createBucket, startCeph, users } from '../test/support/ceph.ts';
import type { Bench } from './bench.ts';
import { requirePrograms } from './machine.ts';
import type { Service } from './service.ts';

/** A bucket on a Ceph of its own, which holds its data in memory. */
export async function startBucket(bench: Bench): Promise<Service> {
  requirePrograms(cephPrograms, 'Install radosgw, ceph-mon and ceph-osd.');
  const ceph = await startCeph();
  const client = clientOf(ceph.endpoint);
  const Bucket = await createBucket(client);
  const env = {
    ...awsEnvironment(ceph.endpoint, bench.folder('aws'), users.owner),
    AWS_DEFAULT_REGION: 'us-east-1',
    // The AWS command would add checksums that Ceph 16 does not know.
    AWS_REQUEST_CHECKSUM_CALCULATION: 'when_required',
    AWS_RESPONSE_CHECKSUM_VALIDATION: 'when_required',
  };
  async function objects() {
    const found = [];
    for await (const { Contents = [] } of paginateListObjectsV2({ client }, { Bucket })) found.push(...Contents);
    return found;
  }
  return {
    async reset() {
      for (const { Key } of await objects()) await client.send(new DeleteObjectCommand({ Bucket, Key }));
      return { env, inputs: { store: `s3://${Bucket}/bench` } };
    },
    storedBytes: async () => (await objects()).reduce((sum, { Size = 0 }) => sum + Size, 0),
    async [Symbol.asyncDispose]() {
      client.destroy();
      await ceph[Symbol.asyncDispose]();
    },
  };
}
