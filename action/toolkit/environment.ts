import { environmentFor } from '../../src/base/child-environment.ts';
import type { Environment } from '../../src/base/context.ts';
import { noProxyEntries, proxyForProtocol } from '../../src/network/proxy.ts';
import { offeredService } from '../../src/stores/github/cache-service.ts';

/** Under RUNNER_DEBUG the toolkit would read each archive a second time, to list it. */
const WITHHELD = /^(RUNNER_DEBUG|(HTTPS?|ALL|NO)_PROXY)$/i;

/** The toolkit's two HTTP clients follow different proxy rules. These variables mean the same to both. */
function proxyVariables(env: Environment): Record<string, string | undefined> {
  const exempt = noProxyEntries(env);
  if (exempt.includes('*')) return {};
  const service = offeredService(env) === 'v2' ? env.ACTIONS_RESULTS_URL : env.ACTIONS_CACHE_URL;
  return {
    https_proxy: proxyForProtocol('https:', env)?.href,
    // Azure's client would fall back on it for https too.
    http_proxy: service?.startsWith('https:') ? undefined : proxyForProtocol('http:', env)?.href,
    no_proxy: ['localhost', '127.0.0.1', ...exempt.flatMap((host) => [host, `.${host}`])].join(),
  };
}

export function toolkitEnvironment(env: Environment, workspace: string, temporary: string): Environment {
  return {
    ...Object.fromEntries(Object.entries(environmentFor('toolkit', env)).filter(([name]) => !WITHHELD.test(name))),
    ...proxyVariables(env),
    GITHUB_WORKSPACE: workspace,
    RUNNER_TEMP: temporary,
  };
}
