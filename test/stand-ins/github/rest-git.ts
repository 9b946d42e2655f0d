import { idOf } from './history.ts';
import { type Endpoint, refuse } from './rest.ts';
import type { Contents } from './rest-repository.ts';
import { type Call, json } from './router.ts';

const bodyOf = (call: Call) => JSON.parse(Buffer.concat(call.body).toString());

export function gitEndpoints({ refs, history }: Contents): Endpoint[] {
  const { commits, trees, tips } = history;
  const route = (kind: string, method: string, path: string, handle: Endpoint['handle']): Endpoint => ({
    kind,
    method,
    path,
    needs: ['contents', method === 'GET' ? 'read' : 'write'],
    handle,
  });
  const shown = (sha = '') => {
    const { message, tree, parents } = commits.get(sha) ?? refuse(404, 'Not Found');
    return { sha, message, tree: { sha: tree }, parents: parents.map((parent) => ({ sha: parent })) };
  };
  const point = (status: number, ref: string, sha: string) => {
    if (!commits.has(sha)) refuse(422, 'Object does not exist');
    if (history.ruled?.test(ref))
      refuse(422, 'Repository rule violations found\n\nCannot update this protected ref.\n\n');
    refs.add(ref);
    tips.set(ref, sha);
    return json(status, { ref, object: { type: 'commit', sha } });
  };
  return [
    route('get-branch', 'GET', '/branches/(?<name>.+)', ({ params }) => {
      const name = decodeURIComponent(params.name ?? '');
      if (!refs.has(`refs/heads/${name}`)) refuse(404, 'Branch not found');
      const { sha, parents, ...commit } = shown(tips.get(`refs/heads/${name}`));
      return json(200, { name, commit: { sha, commit, parents } });
    }),
    route('get-commit', 'GET', '/git/commits/(?<sha>\\w+)', ({ params }) => json(200, shown(params.sha))),
    route('create-tree', 'POST', '/git/trees', (call) => {
      const { tree } = bodyOf(call);
      if (!tree?.length) refuse(422, 'Invalid tree info');
      trees.set(
        idOf(tree),
        tree.map(({ path }) => path),
      );
      return json(201, { sha: idOf(tree) });
    }),
    route('create-commit', 'POST', '/git/commits', (call) => {
      const { message, tree, parents = [] } = bodyOf(call);
      if (!trees.has(tree)) refuse(422, 'Tree SHA does not exist');
      if (!parents.every((parent) => commits.has(parent)))
        refuse(422, 'Parent SHA does not exist or is not a commit object');
      return json(201, shown(history.add(message, parents, tree)));
    }),
    route('create-ref', 'POST', '/git/refs', (call) => {
      const { ref, sha } = bodyOf(call);
      if (/\.\.|\.lock$|\.$|\/\.|[ ~^:?*[\\]/.test(ref)) refuse(422, `${ref} is not a valid ref name.`);
      return refs.has(ref) ? refuse(422, 'Reference already exists') : point(201, ref, sha);
    }),
    route('update-ref', 'PATCH', '/git/refs/(?<name>.+)', (call) => {
      const ref = `refs/${decodeURIComponent(call.params.name ?? '')}`;
      const { sha, force } = bodyOf(call);
      if (!refs.has(ref)) refuse(422, 'Reference does not exist');
      // Only branches are reported to be checked.
      const isChecked = !force && history.checksFastForward && ref.startsWith('refs/heads/');
      if (isChecked && !history.leads(tips.get(ref) ?? '', sha)) refuse(422, 'Update is not a fast forward');
      return point(200, ref, sha);
    }),
    route('compare', 'GET', '/compare/(?<base>\\w+)\\.\\.\\.(?<head>\\w+)', ({ params }) => {
      const [base, head] = [shown(params.base).sha, shown(params.head).sha];
      if (base === head) return json(200, { status: 'identical' });
      if (history.leads(base, head)) return json(200, { status: 'ahead' });
      if (history.leads(head, base)) return json(200, { status: 'behind' });
      const related = [...commits.keys()].some((sha) => history.leads(sha, base) && history.leads(sha, head));
      return related
        ? json(200, { status: 'diverged' })
        : refuse(404, `No common ancestor between ${base} and ${head}.`);
    }),
  ];
}
