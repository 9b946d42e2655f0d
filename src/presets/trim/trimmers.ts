import type { TrimmerName } from '../../options/tables/cache-settings.ts';
import { deadCargoBuilds, deadCrates } from './cargo.ts';
import { deadGoBuilds, deadGoModules } from './go.ts';
import { deadNpmPackages } from './npm.ts';
import type { TrimInput, Unit } from './trimmer.ts';

interface Trimmer {
  /** Gives the units that are no longer needed. In doubt, it gives none. */
  findDead(input: TrimInput): Unit[];
  /** Whether all jobs save under one key, so that one job cannot tell what the others need of its entry. */
  isShared: boolean;
}

export const trimmers: Record<TrimmerName, Trimmer> = {
  npm: { findDead: deadNpmPackages, isShared: true },
  cargo: { findDead: deadCrates, isShared: true },
  'cargo-target': { findDead: deadCargoBuilds, isShared: false },
  go: { findDead: deadGoModules, isShared: true },
  'go-build': { findDead: deadGoBuilds, isShared: false },
};
