# Asks two real people on GitHub's own review dialog. docs/releasing.md has the set-up and the steps to follow.
name: Live approval

on: workflow_dispatch

permissions:
  contents: read

jobs:
  request:
    runs-on: ubuntu-latest
    permissions:
      actions: write
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: ./action/approve
        with:
          name: live
          required: 2
          self-approval: true
          request-only: true

  review-1:
    needs: request
    runs-on: ubuntu-latest
    environment: live-1
    permissions: {}
    steps:
      - run: echo Reviewed

  review-2:
    needs: review-1
    runs-on: ubuntu-latest
    environment: live-2
    permissions: {}
    steps:
      - run: echo Reviewed

  approve:
    needs: review-2
    runs-on: ubuntu-latest
    permissions:
      actions: write
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: ./action/approve
        id: gate
        with:
          name: live
          required: 2
          self-approval: true
      - name: Two different people are named
        env:
          APPROVERS: ${{ steps.gate.outputs.approvers }}
        run: test "$(echo "$APPROVERS" | tr -d ' ' | tr , '\n' | sort -u | wc -l)" = 2
      - name: Fail once, so that a re-run shows whether the reviews still count
        if: github.run_attempt == 1
        run: exit 1
