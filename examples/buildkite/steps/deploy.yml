# One step, so it joins the group itself. TARGET comes from the step that uploads this file.
steps:
  - label: Deploy to $TARGET
    key: deploy-$TARGET
    command: ./deploy.sh $TARGET
