# Use this with approve-comments.yml. It re-runs the approve job when someone comments on the request's issue or closes it.
# It cannot approve anything: the approve job counts the votes itself.
name: Resume after a vote

on:
  issue_comment:
    types: [created]
  issues:
    types: [closed]

permissions: {}

jobs:
  resume:
    if: >-
      github.event.issue.user.login == 'github-actions[bot]' &&
      startsWith(github.event.issue.title, 'Approval: ') &&
      github.event.sender.type != 'Bot'
    runs-on: ubuntu-latest
    timeout-minutes: 15
    concurrency:
      group: resume-${{ github.event.issue.number }}
      queue: max
    permissions:
      actions: write
      issues: read
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
      ISSUE: ${{ github.event.issue.number }}
      TITLE: ${{ github.event.issue.title }}
      SENDER: ${{ github.event.sender.login }}
    steps:
      - shell: bash
        run: |
          # GitHub limits how often a run can be re-run, so ignore comments from people without write access.
          # If "approvers" names such people, allow them here.
          if [[ $GITHUB_EVENT_NAME == issue_comment ]]; then
            access=$(gh api "repos/$GH_REPO/collaborators/$SENDER/permission" --jq .permission)
            [[ $access == admin || $access == write ]] || exit 0
          fi
          [[ $TITLE =~ \[pitlane\ ([0-9]+)/[0-9a-f]+\]$ ]] || exit 0
          run=${BASH_REMATCH[1]}

          # Wait for the run to end. If its job is still waiting, it counts the vote itself, and renames the issue
          # once the request has ended. Then there is nothing to re-run.
          while true; do
            status=$(gh api "repos/$GH_REPO/actions/runs/$run" --jq .status)
            [[ $(gh api "repos/$GH_REPO/issues/$ISSUE" --jq .title) == 'Approval: '* ]] || exit 0
            [[ $status == completed ]] && break
            sleep 15
          done
          gh run rerun "$run" --failed
