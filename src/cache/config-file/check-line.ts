/** Finds what works in a workflow, a pipeline or a shell, and would silently mean something else in the file. */
import { ConfigurationError } from '../../base/errors.ts';
import { compileTemplate, type Template } from '../../keys/template.ts';
import { quoted } from '../../options/nearest.ts';
import type { Refuse } from '../../options/option.ts';
import type { FoundFile } from './find.ts';
import { refusePrivateRead } from './private-reads.ts';

const templateOptions = ['path', 'key', 'restore-keys', 'aliases'];

/** Captures the name in `$NAME`, `${NAME}`, `$env:NAME` and `%NAME%`. */
const variablePattern = /\$\{?(?:env:)?([a-z_]\w*)\}?|%([a-z_]\w+)%/i;

const notEvaluated = 'No runner evaluates ${{ }} in this file.';

function compile(line: string, option: string, refuse: Refuse): Template {
  try {
    return compileTemplate(line, option);
  } catch (error) {
    if (!(error instanceof ConfigurationError)) throw error;
    if (!line.includes('${{')) return refuse(`is wrong. ${error.message}`);
    const remedy = `Use pitlane's own expressions, such as {{ commit }} or {{ env "NAME" }}, or set "${option}" on the step.`;
    return refuse(`has ${quoted(line)}, which pitlane cannot work out. ${notEvaluated} ${remedy}`);
  }
}

function refuseVariables(text: string, isTemplate: boolean, refuse: Refuse): void {
  if (text.includes('$(')) refuse('has "$(", but no shell runs commands in this file. Put the result in a variable.');
  const [written, shellName, windowsName] = variablePattern.exec(text) ?? [];
  if (written === undefined) return;
  const name = shellName ?? windowsName;
  const replacement = name === 'HOME' ? '~ for the home folder' : `{{ env "${name}" }}`;
  const remedy = isTemplate ? `Write ${replacement} instead.` : 'Write the value out, or set the option on the step.';
  refuse(`has ${written}, but nothing expands variables in this file. ${remedy}`);
}

export function checkLine(line: string, option: string, file: FoundFile, refuse: Refuse): void {
  if (line.startsWith('#') && (option === 'path' || option === 'sources')) return;
  if (/^[“”‘’]/.test(line)) refuse('starts with a curly quote, which YAML takes for text. Type a plain quote there.');
  if (!templateOptions.includes(option)) {
    if (line.includes('${{'))
      refuse(`has ${quoted(line)}. ${notEvaluated} Write the value out, or set it on the step.`);
    refuseVariables(line, false, refuse);
    return;
  }
  for (const piece of compile(line, option, refuse).pieces) {
    if (typeof piece === 'string') refuseVariables(piece, true, refuse);
    else refusePrivateRead(piece, file, refuse);
  }
}
