# STAGE comes from the step that uploads this file.
steps:
  - label: $STAGE
    command: make $STAGE
