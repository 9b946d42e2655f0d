/** A command that prints one fact and changes nothing. `pick` finds the fact; without it, it is the last line. */
export interface ToolQuery {
  command: string[];
  pick?: RegExp;
}

/** Where a tool keeps something. The first of these to give an answer counts. `./` is the project's folder. */
export interface CacheFolder {
  ask?: ToolQuery;
  /** Paths that start with a variable, perhaps after the systems that heed it: `linux:$XDG_CACHE_HOME/pip`. */
  variables?: string[];
  /** An option inside a variable, as in MAVEN_OPTS. It comes before `variables`. */
  option?: { variable: string; pick: RegExp };
  /** Counts if it exists, unless the first of `variables` is set. */
  legacy?: string;
  /** Takes the place of `usual` for root on Linux, except under fakeroot. */
  asRoot?: string;
  /** `$LOCALAPPDATA` always has a value. Other systems count as Linux. */
  usual: string | { linux: string; darwin: string; win32: string };
  /** The folder meant is this one inside the place that was found. */
  below?: string;
  /** Globs for the parts to cache, where the rest holds secrets or is of no use. */
  take?: string[];
  leave?: string[];
  /** Some projects keep it in git, and then it is not a cache. */
  unlessCommitted?: boolean;
}

/** One cache of a preset. */
export interface PresetCache {
  name: string;
  /**
   * `downloads` take any fallback. An `environment` is right for one lock file, interpreter and checkout path.
   * `builds` are checked by their tool, and change with the source, so their key rolls.
   */
  kind: 'downloads' | 'environment' | 'builds';
  folders: CacheFolder[];
  /** Downloads that hold code built here, or that differ between the legs of a matrix. */
  native?: boolean;
  /** Its files hold the checkout's absolute path, and do not work under another. */
  embedsPath?: boolean;
  /** Each project has a cache of its own. */
  perProject?: boolean;
  /** Files of the project, besides its lock files, that go into the key if they exist. */
  alsoHash?: string[];
  /** Variables whose values go into the key, as a digest. */
  alsoKeyOn?: string[];
  /** The version that an environment is tied to. The first to answer counts. */
  interpreter?: ToolQuery[];
  /** A version that the project pins, which goes into the key. */
  pinned?: { file: string; pick: RegExp };
  /** For a tool with two generations: whether this part serves a lock file with this text. */
  serves?(lockFile: string): boolean;
}

export const ask = (line: string, pick?: RegExp): ToolQuery => ({ command: line.split(' '), pick });

export const inUserCache = (linux: string, darwin: string, win32: string): CacheFolder['usual'] => ({
  linux: `~/.cache/${linux}`,
  darwin: `~/Library/Caches/${darwin}`,
  win32: `$LOCALAPPDATA/${win32}`,
});
