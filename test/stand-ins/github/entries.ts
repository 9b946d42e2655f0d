import { type Clock, HOUR } from './clock.ts';
import { sizeOf } from './pieces.ts';
import { scopeOf } from './run.ts';
import type { Switches } from './switches.ts';

export interface Identity {
  ref: string;
  key: string;
  version: string;
}

export interface Reservation extends Identity {
  id: number;
  reservedAt: number;
}

export interface Entry extends Identity {
  id: number;
  size: number;
  createdAt: number;
  lastAccessedAt: number;
  deletedAt?: number;
}

const RESERVATION_LIFE = 24 * HOUR;

export const sameKey = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();
export const keyStartsWith = (key: string, prefix: string): boolean =>
  key.toLowerCase().startsWith(prefix.toLowerCase());
const same = (a: Identity, b: Identity) => a.ref === b.ref && a.version === b.version && sameKey(a.key, b.key);

/** One repository's cache. Content is held in memory, in the pieces it arrived in. */
export class Entries {
  readonly #clock: Clock;
  readonly #switches: Switches;
  readonly #entries: Entry[] = [];
  readonly #reservations = new Set<Reservation>();
  readonly #content = new Map<number, Buffer[]>();
  // Real ids do not fit in 32 bits.
  #lastId = 2 ** 32;

  constructor(clock: Clock, switches: Switches) {
    this.#clock = clock;
    this.#switches = switches;
  }

  /** What is stored, oldest first, whether or not clients can see it yet. */
  all(): Entry[] {
    return this.#entries.filter((entry) => entry.deletedAt === undefined);
  }

  /** What lookups and lists see, oldest first. */
  visible(lagMs = this.#switches.visibilityDelayMs): Entry[] {
    const seenUpTo = this.#clock.now() - lagMs;
    return this.#entries.filter(({ createdAt, deletedAt = Infinity }) => createdAt <= seenUpTo && deletedAt > seenUpTo);
  }

  /** Those that are neither finalized nor expired. */
  reservations(): Reservation[] {
    return [...this.#reservations].filter(({ reservedAt }) => this.#clock.now() < reservedAt + RESERVATION_LIFE);
  }

  reservationOf(identity: Identity): Reservation | undefined {
    return this.reservations().find((reservation) => same(reservation, identity));
  }

  /** Gives nothing if the key is taken. Unlike reading, this never lags. */
  reserve(identity: Identity): Reservation | undefined {
    if (this.reservationOf(identity) || this.all().some((entry) => same(entry, identity))) return undefined;
    const reservation = { ...identity, id: ++this.#lastId, reservedAt: this.#clock.now() };
    this.#reservations.add(reservation);
    return reservation;
  }

  finalize(reservation: Reservation, content: Buffer[]): Entry {
    const { id, ref, key, version } = reservation;
    const now = this.#clock.now();
    const entry = { id, ref, key, version, size: sizeOf(content), createdAt: now, lastAccessedAt: now };
    this.#reservations.delete(reservation);
    this.#entries.push(entry);
    this.#content.set(id, content);
    return entry;
  }

  /** Scope by scope, then key by key: the key itself, else the newest entry that starts with it. */
  match(scopes: string[], keys: string[], version: string): Entry | undefined {
    const newestFirst = this.visible().reverse();
    for (const scope of scopes) {
      const candidates = newestFirst.filter((entry) => entry.ref === scope && entry.version === version);
      for (const [at, key] of keys.entries()) {
        const isPrefix = at > 0 || !this.#switches.exactPrimaryKey;
        const found =
          candidates.find((entry) => sameKey(entry.key, key)) ??
          candidates.find((entry) => isPrefix && keyStartsWith(entry.key, key));
        if (found) return found;
      }
    }
    return undefined;
  }

  contentOf(id: number): Buffer[] | undefined {
    return this.#content.get(id);
  }

  /** Stores an entry as if a run on `ref` had saved it. */
  add({ ref, key, version }: Identity, content: string | Uint8Array): Entry {
    const reservation = this.reserve({ ref: scopeOf(ref), key, version });
    if (!reservation) throw new Error(`The key "${key}" is taken on ${ref}.`);
    return this.finalize(reservation, [Buffer.from(content)]);
  }

  /** A copy of the content. */
  read(entry: Entry): Buffer {
    const content = this.#content.get(entry.id);
    if (!content) throw new Error(`The entry "${entry.key}" has no blob.`);
    return Buffer.concat(content);
  }

  /** Puts other bytes in the place of the content. */
  replace(entry: Entry, content: Uint8Array): void {
    this.#content.set(entry.id, [Buffer.from(content)]);
    entry.size = content.length;
  }

  /** Inverts one byte: the middle one unless told, and counted from the end if `offset` is negative. */
  corrupt(entry: Entry, offset = Math.floor(entry.size / 2)): void {
    const content = this.read(entry);
    const position = offset < 0 ? content.length + offset : offset;
    content.writeUInt8(content.readUInt8(position) ^ 0xff, position);
    this.replace(entry, content);
  }

  /** Lookups still find the entry, but its download gives 404. */
  loseBlob(entry: Entry): void {
    this.#content.delete(entry.id);
  }

  remove(entry: Entry): void {
    entry.deletedAt ??= this.#clock.now();
    this.loseBlob(entry);
  }
}
