import type { Call } from '../../network/call.ts';
import type { Bucket, ListedObject, ObjectPage } from './bucket.ts';
import type { S3Keys } from './keys.ts';

/** More than a restore passes over before it gives up. */
export const enough = 8;

export interface Crowd {
  /** What the wanted entries' keys start with. */
  prefix: string;
  /** The first page of those. */
  page: ObjectPage;
  /** The prefix of their folder's pointers. */
  pointers: string;
}

/**
 * Rows that include the newest under a prefix with more than a page of entries. A listing is in the order of keys, so
 * it shows the newest only once it is complete. The pointers are in the order of age, but other keys' lie among them.
 * Both are walked in step and the first to answer wins, which also finds entries whose pointers are all gone.
 */
export async function newestOf(bucket: Bucket, keys: S3Keys, crowd: Crowd, call: Call): Promise<ListedObject[]> {
  const pointedTo: string[] = [];
  let pointers: ObjectPage | undefined;
  const followPointers = async (): Promise<ListedObject[]> => {
    if (pointedTo.length === 0 && (!pointers || pointers.next)) {
      pointers = await bucket.listPage(crowd.pointers, pointers?.next, call);
      const entries = pointers.objects.map(({ key }) => keys.entryOfPointer(key));
      pointedTo.push(...entries.filter((key) => key.startsWith(crowd.prefix) && keys.parse(key)));
    }
    // A pointer dangles while its entry is being uploaded, and after that has expired.
    const rows = await Promise.all(pointedTo.splice(0, enough).map((key) => bucket.stat(key, call)));
    return rows.filter((row) => row !== undefined);
  };

  const listed = [...crowd.page.objects];
  for (let { next } = crowd.page; next; ) {
    const newest = await followPointers();
    if (newest.length > 0) return newest;
    const page = await bucket.listPage(crowd.prefix, next, call);
    listed.push(...page.objects);
    next = page.next;
  }
  return listed;
}
