import { data, Evaluator, Lexer, Parser } from '@actions/expressions';

export type JobStatus = 'success' | 'failure' | 'cancelled';

/** The contexts that an expression may name. */
export type Contexts = { job: { status: JobStatus } } & Record<string, unknown>;

function evaluate(expression: string, contexts: Contexts): string {
  const { status } = contexts.job;
  const checks = {
    always: true,
    success: status === 'success',
    failure: status === 'failure',
    cancelled: status === 'cancelled',
  };
  const functions = Object.entries(checks).map(([name, holds]) => ({
    name,
    minArgs: 0,
    maxArgs: 0,
    call: () => new data.BooleanData(holds),
  }));
  const tree = new Parser(new Lexer(expression).lex().tokens, Object.keys(contexts), functions).parse();
  const values = JSON.parse(JSON.stringify(contexts), data.reviver);
  return new Evaluator(tree, values, new Map(functions.map((one) => [one.name, one]))).evaluate().coerceString();
}

export function interpolate(text: string, contexts: Contexts): string {
  return text.replace(/\$\{\{(.*?)\}\}/gs, (_, expression) => evaluate(expression, contexts));
}

export function holds(condition: string, contexts: Contexts): boolean {
  const bare = condition.replace(/^\s*\$\{\{(.*)\}\}\s*$/s, '$1');
  const checksStatus = /\b(always|success|failure|cancelled)\(/.test(bare);
  return evaluate(checksStatus ? `!!(${bare})` : `success() && !!(${bare})`, contexts) === 'true';
}
