# This file has one step, so plan puts that step in the concurrency group directly.
# TARGET comes from the step that uploads this file.
steps:
  - label: Deploy to $TARGET
    key: deploy-$TARGET
    command: ./deploy.sh $TARGET
