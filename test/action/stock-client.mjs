// Makes calls of the published @actions/cache on request. It reads its variables at each call, so one process serves all.
import { restoreCache, saveCache } from '@actions/cache';

process.on('message', async ({ env, call, args }) => {
  Object.assign(process.env, env);
  process.chdir(env.GITHUB_WORKSPACE);
  process.send({ result: await { restoreCache, saveCache }[call](...args) });
});
