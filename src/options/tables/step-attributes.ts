import { alternatives, quoted } from '../nearest.ts';
import type { Option } from '../option.ts';
import { isMapping } from '../read-items.ts';

/** Attributes of a Buildkite command step. */
export interface StepAttributes {
  [name: string]: unknown;
  env?: Record<string, unknown>;
  plugins?: unknown[];
}

/** Others, such as `soft_fail`, `if` or `depends_on`, could let the steps behind a gate run without it. */
const allowed = ['agents', 'image', 'env', 'secrets', 'plugins', 'priority', 'timeout_in_minutes'];

export const stepAttributesOption: Option<StepAttributes> = {
  name: 'step-attributes',
  kind: {
    shape: 'items',
    placeholder: 'mapping',
    expects: 'a mapping',
    schema: { type: 'object', propertyNames: { enum: allowed } },
    parse(given, refuse) {
      if (!isMapping(given)) return refuse('takes a mapping, such as "agents: { queue: deploy }".');
      const forbidden = Object.keys(given).find((name) => !allowed.includes(name));
      if (forbidden !== undefined) refuse(`cannot set ${quoted(forbidden)}. It takes ${alternatives(allowed)}.`);
      const { env = {}, plugins = [] } = given;
      if (!isMapping(env)) refuse('takes "env" as a mapping, such as "env: { AWS_REGION: eu-west-1 }".');
      if (!Array.isArray(plugins)) refuse('takes "plugins" as a list. Start each plugin with "- ".');
      return given;
    },
  },
  help:
    'Buildkite attributes for the steps that pitlane adds to the build, such as `agents: { queue: deploy }`. ' +
    `You can set ${alternatives(allowed.map((name) => `\`${name}\``))}. ` +
    'Each replaces the value that those steps would inherit from this one.',
  fronts: ['plugin'],
};
