# Generated from src/options/ by `npm run generate`. Edit it there.
name: pitlane
description: Restores caches before the command and saves them after it.
author: The pitlane authors
requirements: []
configuration:
  type: object
  properties:
    path:
      description: Files, directories and globs to cache. `~` is the home directory, and `!pattern` excludes at any depth.
      type:
        - string
        - number
        - array
      items:
        type:
          - string
          - number
    preset:
      description: Tools whose folders, key and fallbacks pitlane works out. `auto` finds them by their lock files. Other
        options override theirs.
      type:
        - string
        - number
        - array
      items:
        type:
          - string
          - number
    key:
      description: 'What the entry is saved and found under: text, or a template such as `npm-{{ checksum "package-lock.json" }}`.'
      type:
        - string
        - number
    restore-keys:
      description: Key prefixes to fall back on, tried in order. They may be templates.
      type:
        - string
        - number
        - array
      items:
        type:
          - string
          - number
    aliases:
      description: Further keys for the same content. Each costs a few hundred bytes, and moves to the newest save. They may
        be templates.
      type:
        - string
        - number
        - array
      items:
        type:
          - string
          - number
    update:
      description: 'Whether a key that has an entry is saved again: `never`, or `on-change`, which uploads what changed.'
      enum:
        - never
        - on-change
    sources:
      description: Files, folders and globs that the cached files are built from, such as `.` for all that git tracks. A
        restore gives the unchanged ones their old times back, so that make, Ninja or Cargo builds only what changed.
        `none` turns that off.
      type:
        - string
        - number
        - array
      items:
        type:
          - string
          - number
    trim:
      description: Leave out of a save the packages and build outputs that are no longer needed. Only the presets `npm`,
        `cargo` and `go` can tell which those are.
      enum:
        - 'true'
        - 'false'
        - true
        - false
        - 'True'
        - 'False'
        - 'TRUE'
        - 'FALSE'
    warm:
      description: "For a job that fills the cache for others. On an exact hit under `update: never`, download nothing and
        mark the entry used. Refuses a key that holds the job's name."
      enum:
        - 'true'
        - 'false'
        - true
        - false
        - 'True'
        - 'False'
        - 'TRUE'
        - 'FALSE'
    clean:
      description: After restoring an entry, delete whatever else `path` covers, so that you get exactly the saved tree.
        Excluded files stay. Refused for a home, root or checkout folder.
      enum:
        - 'true'
        - 'false'
        - true
        - false
        - 'True'
        - 'False'
        - 'TRUE'
        - 'FALSE'
    rehash:
      description: Read every file to find what changed, instead of trusting its timestamps. Use it when a running program
        writes to cached files through a memory mapping.
      enum:
        - 'true'
        - 'false'
        - true
        - false
        - 'True'
        - 'False'
        - 'TRUE'
        - 'FALSE'
    name:
      description: What reports call the cache, and the value of `{{ id }}`.
      type:
        - string
        - number
    matrix:
      description: The matrix leg, which keeps the default keys of legs apart. On Buildkite, pass `"{{matrix}}"`.
      type:
        - string
        - number
    store:
      description: 'Where entries live: `github`, `s3://bucket/prefix`, or a directory as a path or a `file://` URL.'
      type:
        - string
        - number
    local-store:
      description: A directory on this machine that keeps what passes to and from the store, so that it is fetched only once.
      type:
        - string
        - number
    local-max-size:
      description: How much `local-store` may hold. What was used longest ago goes first.
      type:
        - string
        - number
    scope:
      description: 'Who shares entries: a `branch`, with fallback to its base and the default branch; one `workflow` of a
        branch; this `build` only; or the whole `repository` (not on the `github` store).'
      enum:
        - branch
        - workflow
        - build
        - repository
    namespace:
      description: Keeps projects apart in one store. Give several the same to share entries between them.
      type:
        - string
        - number
    restore:
      description: 'When to restore: `true`, `false`, only on the `default-branch`, or on `branches` but not pull requests.'
      enum:
        - 'true'
        - 'false'
        - default-branch
        - branches
        - true
        - false
        - 'True'
        - 'False'
        - 'TRUE'
        - 'FALSE'
    save:
      description: 'When to save: `true`, `false`, only on the `default-branch`, or on `branches` but not pull requests or
        merge queues.'
      enum:
        - 'true'
        - 'false'
        - default-branch
        - branches
        - true
        - false
        - 'True'
        - 'False'
        - 'TRUE'
        - 'FALSE'
    save-on-failure:
      description: Save after a failed job too, but never after a cancel. Such an entry is only ever a fallback.
      enum:
        - 'true'
        - 'false'
        - true
        - false
        - 'True'
        - 'False'
        - 'TRUE'
        - 'FALSE'
    keep:
      description: How many entries of this cache's family stay in the run's scope after a save, or `all`. Older ones are deleted.
      anyOf:
        - type: integer
          minimum: 1
          maximum: 10000
        - type: string
          pattern: ^([0-9]+|all)$
    compression:
      description: The zstd level, from 1 (fastest) to 19 (smallest), or `none`.
      anyOf:
        - type: integer
          minimum: 1
          maximum: 19
        - type: string
          pattern: ^([0-9]+|none)$
    timeout:
      description: How long each of the restore and the save may take. After that it ends with the status `error`.
      type: string
    stall-timeout:
      description: How long a request may move nothing before it is dropped and tried again.
      type: string
    strict:
      description: Fail the step on the status `error`, instead of warning and going on.
      enum:
        - 'true'
        - 'false'
        - true
        - false
        - 'True'
        - 'False'
        - 'TRUE'
        - 'FALSE'
    verify-key:
      description: Restore only entries that the other half of one of these public keys signed, apart from a pull request's own.
      type:
        - string
        - number
        - array
      items:
        type:
          - string
          - number
    fail-on-cache-miss:
      description: Fail when neither the key nor a fallback matches.
      enum:
        - 'true'
        - 'false'
        - true
        - false
        - 'True'
        - 'False'
        - 'TRUE'
        - 'FALSE'
    lookup-only:
      description: Report whether an entry exists without downloading it. This does not stop the save.
      enum:
        - 'true'
        - 'false'
        - true
        - false
        - 'True'
        - 'False'
        - 'TRUE'
        - 'FALSE'
    enableCrossOsArchive:
      description: Let Windows share entries with Linux and macOS.
      enum:
        - 'true'
        - 'false'
        - true
        - false
        - 'True'
        - 'False'
        - 'TRUE'
        - 'FALSE'
    upload-chunk-size:
      description: The size of each part uploaded to GitHub, in bytes or as `32MiB`. It is held between 1 and 128 MiB.
      type:
        - string
        - number
    caches:
      description: Up to 64 caches to run side by side, as a YAML list of these options. The others are their defaults.
      type:
        - array
        - string
      minItems: 1
      maxItems: 64
      items:
        type: object
        properties:
          path:
            description: Files, directories and globs to cache. `~` is the home directory, and `!pattern` excludes at any depth.
            type:
              - string
              - number
              - array
            items:
              type:
                - string
                - number
          preset:
            description: Tools whose folders, key and fallbacks pitlane works out. `auto` finds them by their lock files. Other
              options override theirs.
            type:
              - string
              - number
              - array
            items:
              type:
                - string
                - number
          key:
            description: 'What the entry is saved and found under: text, or a template such as `npm-{{ checksum "package-lock.json"
              }}`.'
            type:
              - string
              - number
          restore-keys:
            description: Key prefixes to fall back on, tried in order. They may be templates.
            type:
              - string
              - number
              - array
            items:
              type:
                - string
                - number
          aliases:
            description: Further keys for the same content. Each costs a few hundred bytes, and moves to the newest save. They may
              be templates.
            type:
              - string
              - number
              - array
            items:
              type:
                - string
                - number
          update:
            description: 'Whether a key that has an entry is saved again: `never`, or `on-change`, which uploads what changed.'
            enum:
              - never
              - on-change
          sources:
            description: Files, folders and globs that the cached files are built from, such as `.` for all that git tracks. A
              restore gives the unchanged ones their old times back, so that make, Ninja or Cargo builds only what
              changed. `none` turns that off.
            type:
              - string
              - number
              - array
            items:
              type:
                - string
                - number
          trim:
            description: Leave out of a save the packages and build outputs that are no longer needed. Only the presets `npm`,
              `cargo` and `go` can tell which those are.
            enum:
              - 'true'
              - 'false'
              - true
              - false
              - 'True'
              - 'False'
              - 'TRUE'
              - 'FALSE'
          warm:
            description: "For a job that fills the cache for others. On an exact hit under `update: never`, download nothing and
              mark the entry used. Refuses a key that holds the job's name."
            enum:
              - 'true'
              - 'false'
              - true
              - false
              - 'True'
              - 'False'
              - 'TRUE'
              - 'FALSE'
          clean:
            description: After restoring an entry, delete whatever else `path` covers, so that you get exactly the saved tree.
              Excluded files stay. Refused for a home, root or checkout folder.
            enum:
              - 'true'
              - 'false'
              - true
              - false
              - 'True'
              - 'False'
              - 'TRUE'
              - 'FALSE'
          rehash:
            description: Read every file to find what changed, instead of trusting its timestamps. Use it when a running program
              writes to cached files through a memory mapping.
            enum:
              - 'true'
              - 'false'
              - true
              - false
              - 'True'
              - 'False'
              - 'TRUE'
              - 'FALSE'
          name:
            description: What reports call the cache, and the value of `{{ id }}`.
            type:
              - string
              - number
          matrix:
            description: The matrix leg, which keeps the default keys of legs apart. On Buildkite, pass `"{{matrix}}"`.
            type:
              - string
              - number
          store:
            description: 'Where entries live: `github`, `s3://bucket/prefix`, or a directory as a path or a `file://` URL.'
            type:
              - string
              - number
          local-store:
            description: A directory on this machine that keeps what passes to and from the store, so that it is fetched only once.
            type:
              - string
              - number
          local-max-size:
            description: How much `local-store` may hold. What was used longest ago goes first.
            type:
              - string
              - number
          scope:
            description: 'Who shares entries: a `branch`, with fallback to its base and the default branch; one `workflow` of a
              branch; this `build` only; or the whole `repository` (not on the `github` store).'
            enum:
              - branch
              - workflow
              - build
              - repository
          namespace:
            description: Keeps projects apart in one store. Give several the same to share entries between them.
            type:
              - string
              - number
          restore:
            description: 'When to restore: `true`, `false`, only on the `default-branch`, or on `branches` but not pull requests.'
            enum:
              - 'true'
              - 'false'
              - default-branch
              - branches
              - true
              - false
              - 'True'
              - 'False'
              - 'TRUE'
              - 'FALSE'
          save:
            description: 'When to save: `true`, `false`, only on the `default-branch`, or on `branches` but not pull requests or
              merge queues.'
            enum:
              - 'true'
              - 'false'
              - default-branch
              - branches
              - true
              - false
              - 'True'
              - 'False'
              - 'TRUE'
              - 'FALSE'
          save-on-failure:
            description: Save after a failed job too, but never after a cancel. Such an entry is only ever a fallback.
            enum:
              - 'true'
              - 'false'
              - true
              - false
              - 'True'
              - 'False'
              - 'TRUE'
              - 'FALSE'
          keep:
            description: How many entries of this cache's family stay in the run's scope after a save, or `all`. Older ones are
              deleted.
            anyOf:
              - type: integer
                minimum: 1
                maximum: 10000
              - type: string
                pattern: ^([0-9]+|all)$
          compression:
            description: The zstd level, from 1 (fastest) to 19 (smallest), or `none`.
            anyOf:
              - type: integer
                minimum: 1
                maximum: 19
              - type: string
                pattern: ^([0-9]+|none)$
          timeout:
            description: How long each of the restore and the save may take. After that it ends with the status `error`.
            type: string
          stall-timeout:
            description: How long a request may move nothing before it is dropped and tried again.
            type: string
          strict:
            description: Fail the step on the status `error`, instead of warning and going on.
            enum:
              - 'true'
              - 'false'
              - true
              - false
              - 'True'
              - 'False'
              - 'TRUE'
              - 'FALSE'
          verify-key:
            description: Restore only entries that the other half of one of these public keys signed, apart from a pull request's
              own.
            type:
              - string
              - number
              - array
            items:
              type:
                - string
                - number
          fail-on-cache-miss:
            description: Fail when neither the key nor a fallback matches.
            enum:
              - 'true'
              - 'false'
              - true
              - false
              - 'True'
              - 'False'
              - 'TRUE'
              - 'FALSE'
          lookup-only:
            description: Report whether an entry exists without downloading it. This does not stop the save.
            enum:
              - 'true'
              - 'false'
              - true
              - false
              - 'True'
              - 'False'
              - 'TRUE'
              - 'FALSE'
          enableCrossOsArchive:
            description: Let Windows share entries with Linux and macOS.
            enum:
              - 'true'
              - 'false'
              - true
              - false
              - 'True'
              - 'False'
              - 'TRUE'
              - 'FALSE'
          upload-chunk-size:
            description: The size of each part uploaded to GitHub, in bytes or as `32MiB`. It is held between 1 and 128 MiB.
            type:
              - string
              - number
        additionalProperties: false
    config:
      description: The file that defines the caches, such as `ci/caches.yml`. It cannot be combined with `path`, `preset` or
        `caches`.
      type:
        - string
        - number
    only:
      description: Use only the caches with these names, out of those in `.pitlane.yml` or in `caches`. For example, `npm, build`.
      type:
        - string
        - number
        - array
      items:
        type:
          - string
          - number
    prune:
      description: Prune the store after the command.
      anyOf:
        - type: object
          properties:
            store:
              description: 'Where entries live: `github`, `s3://bucket/prefix`, or a directory as a path or a `file://` URL.'
              type:
                - string
                - number
            namespace:
              description: The namespace to prune.
              type:
                - string
                - number
            keep:
              description: How many entries of each family stay in each scope, or `all`.
              anyOf:
                - type: integer
                  minimum: 1
                  maximum: 10000
                - type: string
                  pattern: ^([0-9]+|all)$
            max-age:
              description: Entries that were not used for this long go.
              type: string
            max-size:
              description: "Trim to this size: the least recently used entries go first, and the default branch's last."
              type:
                - string
                - number
            protect:
              description: Branches whose entries all stay, such as `release/**`.
              type:
                - string
                - number
                - array
              items:
                type:
                  - string
                  - number
            foreign:
              description: On the `github` store, also judge the entries of other tools, such as actions/cache.
              enum:
                - 'true'
                - 'false'
                - true
                - false
                - 'True'
                - 'False'
                - 'TRUE'
                - 'FALSE'
            dry-run:
              description: Show what would be deleted, and delete nothing.
              enum:
                - 'true'
                - 'false'
                - true
                - false
                - 'True'
                - 'False'
                - 'TRUE'
                - 'FALSE'
            timeout:
              description: How long pruning may take. After that it stops, reports what is left, and fails.
              type: string
          additionalProperties: false
        - enum:
            - true
            - false
            - 'true'
            - 'false'
    plan:
      description: After the command, upload a file of steps inside a concurrency group.
      anyOf:
        - type: object
          properties:
            mode:
              description: While a run is under way, later ones all wait (`queued`), wait and replace one another (`superseded`),
                cancel it (`preempt`), or run beside it (`parallel`).
              enum:
                - queued
                - superseded
                - preempt
                - parallel
            per:
              description: 'Which runs share a group: those with the same `project`, `workflow`, `branch` or `environment`. Name any
                of them.'
              type:
                - string
                - number
                - array
              items:
                type:
                  - string
                  - number
            environment:
              description: What is being deployed to.
              type:
                - string
                - number
            stage:
              description: Gives this stage a group of its own, so that runs follow one another through the stages.
              type:
                - string
                - number
            group:
              description: Names the group yourself, instead of `per` and `environment`. Any project or platform that gives the same
                name shares it.
              type:
                - string
                - number
            slots:
              description: How many runs may go at once.
              anyOf:
                - type: integer
                  minimum: 1
                  maximum: 1000
                - type: string
                  pattern: ^([0-9]+)$
            supersede-per:
              description: "Which waiters a run replaces: all of its `group`, or only its own `branch`'s."
              enum:
                - group
                - branch
            stale:
              description: 'What becomes of a run whose commit is older than one of its branch that has been planned: `skip` it, or
                `run` it. It cancels nobody either way.'
              enum:
                - skip
                - run
            store:
              description: "Where the group's latest runs are recorded: `s3://bucket/prefix`, a directory that all agents share, or in
                an action `github`."
              type:
                - string
                - number
            steps:
              description: The pipeline file whose steps are uploaded inside the group.
              type:
                - string
                - number
            step-attributes:
              description: 'Attributes for the steps that pitlane adds to the build: `agents`, `image`, `env`, `secrets`, `plugins`,
                `priority` or `timeout_in_minutes`. Each replaces what those steps inherit from this one.'
              type: object
              propertyNames:
                enum:
                  - agents
                  - image
                  - env
                  - secrets
                  - plugins
                  - priority
                  - timeout_in_minutes
            admit:
              description: Set by `plan` on the step that checks the run once it has its slot. Not for writing by hand.
              type:
                - string
                - number
          additionalProperties: false
        - enum:
            - true
            - false
            - 'true'
            - 'false'
    turn:
      description: Wait for a slot in a group before the command, and give it back when the job ends.
      anyOf:
        - type: object
          properties:
            mode:
              description: While a run holds the group, later ones all wait (`queued`), wait and replace one another (`superseded`),
                or run beside it (`parallel`). A turn never cancels a holder, so `preempt` acts as `superseded`.
              enum:
                - queued
                - superseded
                - preempt
                - parallel
            per:
              description: 'Which runs share a group: those with the same `project`, `workflow`, `branch` or `environment`. Name any
                of them.'
              type:
                - string
                - number
                - array
              items:
                type:
                  - string
                  - number
            environment:
              description: What is being deployed to.
              type:
                - string
                - number
            stage:
              description: Gives this stage a group of its own, so that runs follow one another through the stages.
              type:
                - string
                - number
            group:
              description: Names the group yourself, instead of `per` and `environment`. Any project or platform that gives the same
                name shares it.
              type:
                - string
                - number
            slots:
              description: How many runs may go at once.
              anyOf:
                - type: integer
                  minimum: 1
                  maximum: 1000
                - type: string
                  pattern: ^([0-9]+)$
            supersede-per:
              description: "Which waiters a run replaces: all of its `group`, or only its own `branch`'s."
              enum:
                - group
                - branch
            max-queue:
              description: How many runs may wait. Later arrivals are refused.
              anyOf:
                - type: integer
                  minimum: 0
                  maximum: 200
                - type: string
                  pattern: ^([0-9]+)$
            wait:
              description: The longest that a run waits for a slot.
              type: string
            lease:
              description: How long a holder that has fallen silent keeps its slot. On the `github` store its job's status decides
                instead.
              type: string
            stale:
              description: 'What becomes of a run whose commit is older than one of its branch, or among tags, that has had its turn:
                `skip` it, or `run` it.'
              enum:
                - skip
                - run
            store:
              description: 'Where the queue lives: `github`, `s3://bucket/prefix`, or a directory. In CI, every agent has to share
                it.'
              type:
                - string
                - number
          additionalProperties: false
        - enum:
            - true
            - false
            - 'true'
            - 'false'
    approve:
      description: After the command, ask people for approval, and upload a file of steps once they have given it.
      anyOf:
        - type: object
          properties:
            name:
              description: What the gate is called. Two gates of one run need two names.
              type:
                - string
                - number
            required:
              description: How many different people have to approve.
              anyOf:
                - type: integer
                  minimum: 1
                  maximum: 10
                - type: string
                  pattern: ^([0-9]+)$
            approvers:
              description: 'Whose votes count: users on GitHub; on Buildkite, teams and email addresses.'
              type:
                - string
                - number
                - array
              items:
                type:
                  - string
                  - number
            self-approval:
              description: Let the run's author vote.
              enum:
                - 'true'
                - 'false'
                - true
                - false
                - 'True'
                - 'False'
                - 'TRUE'
                - 'FALSE'
            expires:
              description: How long the request stays open, from when it was first made.
              type: string
            message:
              description: Shown, as plain text, to those who are asked.
              type:
                - string
                - number
            slack-webhook:
              description: An incoming webhook that hears of the request and of how it ended. Every front also takes it from
                `PITLANE_SLACK_WEBHOOK`.
              type:
                - string
                - number
            mode:
              description: Runs pass the gate in order (`queued`), a newer one ends the request of an older one (`superseded`), or
                each has its own (`parallel`).
              enum:
                - queued
                - superseded
                - parallel
            per:
              description: 'Which runs share a group: those with the same `project`, `workflow`, `branch` or `environment`. Name any
                of them.'
              type:
                - string
                - number
                - array
              items:
                type:
                  - string
                  - number
            environment:
              description: What is being deployed to.
              type:
                - string
                - number
            stale:
              description: 'What becomes of a run that is older than one that has passed the gate: `skip` it, or `run` it once
                approved, as for a rollback.'
              enum:
                - skip
                - run
            store:
              description: 'Where the gate keeps track of its runs: `github`, `s3://bucket/prefix`, or a directory that all agents
                share.'
              type:
                - string
                - number
            steps:
              description: The pipeline file to upload once the gate has opened.
              type:
                - string
                - number
            step-attributes:
              description: 'Attributes for the steps that pitlane adds to the build: `agents`, `image`, `env`, `secrets`, `plugins`,
                `priority` or `timeout_in_minutes`. Each replaces what those steps inherit from this one.'
              type: object
              propertyNames:
                enum:
                  - agents
                  - image
                  - env
                  - secrets
                  - plugins
                  - priority
                  - timeout_in_minutes
            tally:
              description: Set by `approve` on the step that it uploads after each block step. Not for writing by hand.
              type:
                - string
                - number
          additionalProperties: false
        - enum:
            - true
            - false
            - 'true'
            - 'false'
  additionalProperties: false
