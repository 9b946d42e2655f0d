import type { Runner } from '../queue/document.ts';

type Other = Pick<Runner, 'title' | 'url' | 'commit'>;

const named = ({ title, url }: Other): string => (url ? `${title} (${url})` : title);

export function staleText(newer: Other, skip: boolean): string {
  const consequence = skip ? 'It is to be skipped; "stale: run" lets it go on.' : 'It waits, and cancels nobody.';
  return `This run is stale: ${named(newer)} has the later commit ${newer.commit.slice(0, 7)}. ${consequence}`;
}

export function supersededText(successor: Other): string {
  return `This run was superseded by ${named(successor)}, so none of the group's steps run.`;
}
