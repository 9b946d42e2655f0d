import type { Clock } from './clock.ts';
import { type Endpoint, pageOf, refuse } from './rest.ts';
import { type Call, json } from './router.ts';

const WORKFLOW = 'github-actions[bot]';
const userOf = (login: string) => ({ login, type: login.endsWith('[bot]') ? 'Bot' : 'User' });
const bodyOf = (call: Call) => JSON.parse(Buffer.concat(call.body).toString());

interface Comment {
  user: { login: string };
  body: string;
  created_at: string;
  updated_at: string;
}

/** An issue, with what people can do to it. Times are whole seconds, as on GitHub. */
export class Issue {
  state = 'open';
  title: string;
  body: string;
  readonly number: number;
  readonly user: { login: string };
  readonly created_at: string;
  updated_at: string;
  readonly comments: Comment[] = [];
  /** Nobody can change or delete these. */
  readonly events: object[] = [];
  readonly #clock: Clock;

  constructor(clock: Clock, number: number, by: string, { title, body }: { title: string; body: string }) {
    this.#clock = clock;
    this.number = number;
    this.user = userOf(by);
    this.title = title;
    this.body = body;
    this.created_at = this.updated_at = this.#touch();
  }

  comment(by: string, body: string): Comment {
    const comment = { user: userOf(by), body, created_at: this.#touch(), updated_at: this.updated_at };
    this.comments.push(comment);
    return comment;
  }

  edit(comment: Comment, body: string): void {
    this.#clock.advance(5000);
    Object.assign(comment, { body, updated_at: this.#touch() });
  }

  update(by: string, { title = this.title, state = this.state }): void {
    const common = { actor: userOf(by), created_at: this.#touch() };
    if (title !== this.title)
      this.events.push({ ...common, event: 'renamed', rename: { from: this.title, to: title } });
    if (state !== this.state) this.events.push({ ...common, event: state === 'open' ? 'reopened' : 'closed' });
    Object.assign(this, { title, state });
  }

  toJSON() {
    const { comments, events: _, ...fields } = this;
    return { ...fields, comments: comments.length, html_url: `https://github.com/octo/app/issues/${this.number}` };
  }

  #touch(): string {
    this.updated_at = new Date(this.#clock.now()).toISOString().replace(/\.\d+/, '');
    return this.updated_at;
  }
}

/** The people of a repository, and what they have said. */
export class People {
  readonly access = new Map<string, 'admin' | 'write' | 'read'>();
  /** The login of each commit's author. */
  readonly authors = new Map<string, string>();
  readonly issues: Issue[] = [];
  readonly reviews: { run: number; by: string; environment: string; state: string; comment?: string }[] = [];
  /** Whom REST tokens act as. */
  tokenLogin = WORKFLOW;
  readonly #clock: Clock;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  openIssue(by: string, content: { title: string; body: string }): Issue {
    const issue = new Issue(this.#clock, this.issues.length + 1, by, content);
    this.issues.push(issue);
    return issue;
  }
}

export function approvalEndpoints(people: People): Endpoint[] {
  const route = (kind: string, line: string, permission: string, handle: Endpoint['handle']): Endpoint => {
    const [method = '', path = ''] = line.split(' ');
    return { kind, method, path, needs: [permission, method === 'GET' ? 'read' : 'write'], handle };
  };
  const paged = (call: Call, all: unknown[]) => {
    const { items, headers } = pageOf(call, all);
    return json(200, items, headers);
  };
  const contentOf = (call: Call) => {
    const content = bodyOf(call);
    return content.body?.length > 65_536 || content.title?.length > 256 ? refuse(422, 'Validation Failed') : content;
  };
  const one = '/issues/(?<number>\\d+)';
  const issueOf = ({ params }: Call) => people.issues[Number(params.number) - 1] ?? refuse(404, 'Not Found');
  return [
    route('list-issues', 'GET /issues', 'issues', (call) => {
      const { creator, state = 'open', since = '1970' } = Object.fromEntries(call.url.searchParams);
      const found = people.issues
        .filter((issue) => (!creator || issue.user.login === creator) && ['all', issue.state].includes(state))
        .filter((issue) => Date.parse(issue.updated_at) >= Date.parse(since));
      return paged(call, found.reverse());
    }),
    route('create-issue', 'POST /issues', 'issues', (call) =>
      json(201, people.openIssue(people.tokenLogin, contentOf(call))),
    ),
    route('update-issue', `PATCH ${one}`, 'issues', (call) => {
      issueOf(call).update(people.tokenLogin, contentOf(call));
      return json(200, issueOf(call));
    }),
    route('list-issue-events', `GET ${one}/events`, 'issues', (call) => paged(call, issueOf(call).events)),
    route('list-comments', `GET ${one}/comments`, 'issues', (call) => paged(call, issueOf(call).comments)),
    route('create-comment', `POST ${one}/comments`, 'issues', (call) =>
      json(201, issueOf(call).comment(people.tokenLogin, contentOf(call).body)),
    ),
    route('get-permission', 'GET /collaborators/(?<login>[^/]+)/permission', 'metadata', ({ params }) =>
      json(200, { permission: people.access.get(params.login ?? '') ?? refuse(404, 'Not Found') }),
    ),
    route('get-commit-people', 'GET /commits/(?<sha>\\w+)', 'contents', ({ params: { sha = '' } }) => {
      const author = people.authors.get(sha);
      return json(200, { sha, author: author ? userOf(author) : null, committer: null });
    }),
    route('list-reviews', 'GET /actions/runs/(?<id>\\d+)/approvals', 'actions', ({ params }) => {
      const reviews = people.reviews.filter(({ run }) => run === Number(params.id));
      return json(
        200,
        reviews.map(({ by, environment: name, state, comment = '' }) => ({
          state,
          comment,
          user: userOf(by),
          environments: [{ name }],
        })),
      );
    }),
  ];
}
