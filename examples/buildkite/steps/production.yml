# Uploaded once the gate has opened. The slot comes after the gate, and checks again that nothing newer has shipped.
steps:
  - label: Plan production
    key: production
    command: exit 0
    env:
      TARGET: production
    plugins:
      - github.com/OWNER/pitlane#v1.0.0:
          plan:
            environment: production
            stale: ${STALE:-skip}
            store: s3://ci-state/app
            steps: .buildkite/steps/deploy.yml
