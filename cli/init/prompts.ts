/** The wizard's usual questions, in a person's words. Any other option is asked for by its name and its help. */

interface Prompt {
  question: string;
  /** What to show in place of each of the option's values. */
  labels?: Record<string, string>;
  /** What an empty answer means. */
  empty?: string;
}

export const prompts: Record<string, Prompt | undefined> = {
  platform: {
    question: 'Where does this project build?',
    labels: { github: 'GitHub Actions', buildkite: 'Buildkite' },
  },
  source: { question: 'Which GitHub repository will your jobs get pitlane from?', empty: 'such as my-org/pitlane' },
  file: { question: 'Which file should be changed?' },
  add: {
    question: 'What should be added?',
    labels: {
      cache: 'A cache for the jobs that can use one',
      warm: 'A job that keeps a cache ready for new pull requests',
      prune: 'A daily job that deletes old caches',
      plan: 'A queue, so that two deploys never overlap',
    },
  },
  job: { question: 'Which jobs should get a cache?' },
  preset: { question: "Which tools' files should be cached?" },
  path: { question: 'Which file or folder should be cached?' },
  key: {
    question: 'What should the cache be saved under?',
    empty: 'Enter alone: one cache for each job, saved when it changes',
  },
  store: { question: 'Where should pitlane keep its data? Give a folder or an s3:// address.' },
  install: { question: 'Which command fills the cache?', empty: 'such as npm ci' },
  'max-size': {
    question: 'How much space may all the caches take together?',
    empty: 'such as 8GB; Enter alone: no limit',
  },
  'plan-job': { question: 'Which job deploys?' },
  mode: {
    question: 'What should a run do while another is still deploying?',
    labels: {
      queued: 'Wait its turn (queued)',
      superseded: 'Wait, but give way if a newer run arrives (superseded)',
      preempt: 'Cancel the other run (preempt)',
      parallel: 'Run at the same time (parallel)',
    },
  },
  per: { question: 'Runs wait for one another only if they have the same…' },
  steps: { question: 'Which file holds the steps that deploy?', empty: 'such as .buildkite/deploy.yml' },
};
