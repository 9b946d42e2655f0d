/** Behaviour that a test can change at any time. Limits start at the platform's values. */
export interface Switches {
  /** How long lookups and REST lists take to notice a save or a delete, on the stand-in's clock. */
  visibilityDelayMs: number;
  /** Refuses reservations whatever the token says, as when a budget is used up. */
  denyWrites: boolean;
  /** Refuses lookups whatever the token says. */
  denyReads: boolean;
  /** After each page of a REST list, the least recently used entry is used, as if by another job. */
  shiftListOrder: boolean;
  uploadsPerMinute: number;
  downloadsPerMinute: number;
  deletesPerMinute: number;
  /** The primary REST limit. */
  restRequestsPerHour: number;
  /** The secondary REST limit, for each endpoint: a read costs 1 point and a write 5. */
  restPointsPerMinute: number;
  /** The repository's name before it was renamed, under which the REST API answers with redirects. */
  formerRepository: string | undefined;

  // The rest are rules of cache services that are not GitHub's.

  /**
   * `ignored`: a download is always whole, and of no stated length (falcondev's cache server).
   * `unlabelled`: a range is served, but without `Content-Range` (omni-cache).
   */
  ranges: 'served' | 'ignored' | 'unlabelled';
  /** A block's place is read from its id, which must be built as the Azure SDKs build it (falcondev, omni-cache). */
  sdkBlockIds: boolean;
  /** A key that is taken gets 200 with `ok: false`, and no message (falcondev). */
  takenIsNotOk: boolean;
  /** Only `restore_keys` are prefixes (omni-cache). */
  exactPrimaryKey: boolean;
  /** A job is given no token, and the v1 service asks for none (act). */
  tokenless: boolean;
  /** The address of a download redirects to the content. */
  redirectsDownloads: boolean;
}

export const defaultSwitches: Switches = {
  visibilityDelayMs: 0,
  denyWrites: false,
  denyReads: false,
  shiftListOrder: false,
  uploadsPerMinute: 200,
  downloadsPerMinute: 1500,
  deletesPerMinute: 400,
  restRequestsPerHour: 1000,
  restPointsPerMinute: 900,
  formerRepository: undefined,
  ranges: 'served',
  sdkBlockIds: false,
  takenIsNotOk: false,
  exactPrimaryKey: false,
  tokenless: false,
  redirectsDownloads: false,
};
