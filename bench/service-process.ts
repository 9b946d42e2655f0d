/** Holds the GitHub stand-in, so that the benchmark's own work never delays a reply. `service.ts` drives it. */
import { type GitHub, startGitHub } from '../test/stand-ins/github/index.ts';
import { link } from './bench.ts';

let github: GitHub | undefined;

const commands = {
  /** Starts again with nothing stored. */
  async reset() {
    await github?.close();
    github = await startGitHub({ link });
    // Frees the last entry now, not during a measurement.
    globalThis.gc?.();
    return { env: github.env(), inputs: { token: github.token({ contents: 'read' }) } };
  },
  /** Bytes of content in both directions, since the last time that this was asked. */
  async moved() {
    const { uploaded = 0, downloaded = 0 } = github?.transferred() ?? {};
    github?.clearRequests();
    return uploaded + downloaded;
  },
  async storedBytes() {
    return (github?.entries.all() ?? []).reduce((sum, entry) => sum + entry.size, 0);
  },
};

export type Commands = typeof commands;

process.on('message', async (name: keyof Commands) => process.send?.(await commands[name]()));
process.on('disconnect', () => process.exit());
