import type { Variables } from '../process.ts';

function expand(text: string, env: Variables): string {
  const token = /\\\\|\\\$|\$\$|\$([A-Za-z_]\w*)|\$\{(\w+)(?:(:?-)([^}]*))?\}/g;
  return text.replace(token, (whole, bare, braced, operator, fallback) => {
    if (whole === '\\\\') return whole;
    if (!bare && !braced) return '$';
    const value = env[bare ?? braced];
    return (operator === ':-' ? value || fallback : (value ?? fallback)) ?? '';
  });
}

function within(value, env: Variables) {
  if (typeof value === 'string') return expand(value, env);
  if (Array.isArray(value)) return value.map((one) => within(one, env));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [expand(key, env), within(one, env)]));
}

/** What `pipeline upload` does to a parsed file: the top-level `env` first, which the rest may then use. */
export function interpolated({ env: declared = {}, ...rest }, jobEnv: Variables) {
  const env = { ...jobEnv };
  const own = {};
  for (const [name, value] of Object.entries(declared)) {
    own[name] = expand(String(value), env);
    env[name] = own[name];
  }
  return { ...within(rest, env), env: own };
}
