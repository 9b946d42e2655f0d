/** Tells a Slack incoming webhook of a request. */
import type { Context } from '../../base/context.ts';
import { codeOf } from '../../base/errors.ts';
import { Http } from '../../network/http.ts';
import { type ApprovalReport, approvalHeadline, voteLine } from '../../report/approval.ts';
import type { OtherRun } from '../../report/turn.ts';
import { runInfoOf } from '../group.ts';

type RequestingRun = OtherRun & { branch: string };

const timeLimit = 5000;

/** Slack refuses a section of more than 3,000 characters. */
const longest = 2900;

function escaped(text: string): string {
  const whole = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return whole.length > longest ? `${whole.slice(0, longest).replace(/&\w*$/, '').toWellFormed()}…` : whole;
}

/** Users' text goes only where Slack reads no formatting, mention or link. */
function payloadOf(event: ApprovalReport, run: RequestingRun): object {
  const headline = `${run.title} (${run.branch}, ${run.commit.slice(0, 7)}): ${approvalHeadline(event)}`;
  const texts = [headline, event.message ?? '', event.counted.map(voteLine).join('\n')];
  const url = event.url || run.url;
  const link = `<${escaped(url)}|${event.status === 'pending' ? 'Approve or reject' : 'Details'}>`;
  const sections = [
    ...texts.filter((text) => text.trim()).map((text) => ({ type: 'plain_text', text: escaped(text), emoji: false })),
    ...(/^https?:\/\/[^\s|]+$/.test(url) ? [{ type: 'mrkdwn', text: link, verbatim: true }] : []),
  ];
  return {
    text: escaped(headline),
    mrkdwn: false,
    unfurl_links: false,
    blocks: sections.map((text) => ({ type: 'section', text })),
  };
}

/** Gives a warning instead of rejecting. It never quotes the secret address, or an answer that may echo it. */
export async function notifySlack(
  webhook: string | undefined,
  event: ApprovalReport,
  context: Context,
  run: RequestingRun = { ...runInfoOf(context), branch: context.branch },
): Promise<string | undefined> {
  if (!webhook) return undefined;
  const http = new Http(context.env);
  const signal = AbortSignal.timeout(timeLimit);
  const warning = (why: string): string =>
    `Slack was not told of the ${event.status} request, because ${why}. Check "slack-webhook".`;
  try {
    const body = JSON.stringify(payloadOf(event, run));
    const headers = { 'content-type': 'application/json' };
    const answer = await http.send({ method: 'POST', url: new URL(webhook), headers, body }, { signal });
    answer.destroy();
    const status = answer.statusCode ?? 0;
    return status >= 200 && status < 300 ? undefined : warning(`it answered with status ${status}`);
  } catch (error) {
    const code = codeOf(error) ?? /\bE[A-Z_]{4,}\b/.exec(String(error))?.[0];
    return warning(signal.aborted ? 'it did not answer in time' : `the connection failed${code ? ` (${code})` : ''}`);
  } finally {
    http.close();
  }
}
