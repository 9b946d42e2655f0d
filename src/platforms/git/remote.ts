/** GitHub and GitLab serve SSH on port 443 under these names. */
const sshAlias = /^(?:ssh\.(?=github\.com$)|altssh\.(?=gitlab\.com$))/;

/** `host/owner/name` for any spelling of a hosted remote, without credentials. A path on disk gives nothing. */
export function repositoryOf(remote: string): string | undefined {
  const [host, path] = splitRemote(remote.trim()) ?? [];
  const name = path?.replace(/^\/+|(?:\.git)?\/*$/gi, '');
  return host && name ? `${host.toLowerCase().replace(sshAlias, '')}/${name.toLowerCase()}` : undefined;
}

function splitRemote(remote: string): [host: string, path: string] | undefined {
  if (remote.includes('://')) {
    const url = URL.canParse(remote) ? new URL(remote) : undefined;
    return url && url.protocol !== 'file:' ? [url.hostname, url.pathname] : undefined;
  }
  // A host of one letter is a Windows drive.
  const [, host, path] = /^(?:[^@/]+@)?([^:/\\]{2,}):(.+)$/.exec(remote) ?? [];
  return host && path ? [host, path] : undefined;
}
