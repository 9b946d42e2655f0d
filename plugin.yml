# Generated from src/options/ by `npm run generate`. Edit it there.
name: pitlane
description: Restores caches before the command and saves them after it.
author: The pitlane authors
requirements: []
configuration:
  type: object
  properties:
    path:
      description: The files, folders and globs to cache, such as `node_modules` or `~/.npm`. `~` is the home folder. A
        pattern that starts with `!` excludes files, at any depth.
      type:
        - string
        - number
        - array
      items:
        type:
          - string
          - number
    preset:
      description: The tools to cache for, such as `npm` or `cargo`. pitlane works out each tool's folders, key and restore
        keys, and any option that you set overrides its choice. The value `auto` finds the tools by their lock files.
      type:
        - string
        - number
        - array
      items:
        type:
          - string
          - number
    key:
      description: The key that the files are saved under, and that a later run looks up. It is plain text, or a template such
        as `npm-{{ checksum "package-lock.json" }}`, which changes when that file does.
      type:
        - string
        - number
    restore-keys:
      description: Key prefixes to try, in order, when the key has no entry. For example, `npm-` restores the newest entry
        whose key starts with that. They may be templates.
      type:
        - string
        - number
        - array
      items:
        type:
          - string
          - number
    aliases:
      description: More keys under which the same files can be found, such as `build-latest`. Each costs a few hundred bytes,
        and points to the newest save that named it. They may be templates.
      type:
        - string
        - number
        - array
      items:
        type:
          - string
          - number
    update:
      description: Whether to save again when the key already has an entry. `never` keeps that entry. `on-change` uploads the
        files that have changed.
      enum:
        - never
        - on-change
    sources:
      description: The source files that the cached files are built from, as files, folders or globs. A single `.` means all
        that git tracks. A restore gives each unchanged source its old modification time back, so that make, Ninja or
        Cargo rebuilds only what changed. The value `none` turns this off.
      type:
        - string
        - number
        - array
      items:
        type:
          - string
          - number
    trim:
      description: When saving, leave out the packages and build outputs that the project no longer needs. Only the presets
        `npm`, `cargo` and `go` can tell which those are.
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
      description: Set this on a job that only fills the cache for other jobs. If the key is an exact hit and `update` is
        `never`, pitlane downloads nothing and marks the entry as used. A key that contains the job's name is an error,
        because no other job would find it.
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
      description: After a restore, delete whatever is in the cached paths but not in the entry, so that you get exactly what
        was saved. Excluded files stay. pitlane refuses to clean the home folder, the root folder or a checkout.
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
      description: Read every file to find out what changed, instead of trusting modification times. Use this if a running
        program writes to cached files through a memory mapping, as some databases do.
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
      description: The cache's name, such as `build`. Logs and reports show it, and `{{ id }}` puts it in a key. Among several
        caches, the option `only` picks one by its name. Without a `key`, jobs that give the same name share the cache.
      type:
        - string
        - number
    matrix:
      description: The values that tell this job from the others of its matrix. pitlane puts them in the default key, so that
        each job has its own cache. On Buildkite, pass `"{{matrix}}"`.
      type:
        - string
        - number
    store:
      description: "Where caches are stored: `github` for GitHub's cache service, `s3://bucket/prefix` for a bucket, or a
        folder as a path or a `file://` URL."
      type:
        - string
        - number
    local-store:
      description: A folder on this machine in which pitlane keeps a copy of what it uploads and downloads, so that the
        machine fetches each entry only once.
      type:
        - string
        - number
    local-max-size:
      description: The most that `local-store` may hold. When it is full, pitlane deletes the least recently used copies first.
      type:
        - string
        - number
    scope:
      description: Which runs share entries. With `branch`, a run uses those of its own branch, and falls back on its base
        branch and the default branch. `workflow` narrows that to one workflow, and `build` to this one build.
        `repository` shares entries among all branches, which the `github` store cannot do.
      enum:
        - branch
        - workflow
        - build
        - repository
    namespace:
      description: The name that keeps this project's entries apart from other projects' in the same store. Give several
        projects the same namespace to let them share entries.
      type:
        - string
        - number
    restore:
      description: 'Which runs restore the cache: all (`true`), none (`false`), only those on the default branch
        (`default-branch`), or all except pull requests (`branches`).'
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
      description: 'Which runs save the cache: all (`true`), none (`false`), only those on the default branch
        (`default-branch`), or all except pull requests and merge queues (`branches`).'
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
      description: Save the cache even if the job failed. A later run can restore such an entry, but never counts it as an
        exact hit. A cancelled job saves nothing.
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
      description: How many versions of this cache to keep in the run's own scope, such as its branch. After a save, pitlane
        deletes the older ones. Versions are entries whose keys differ only in a part such as a checksum or a commit.
      anyOf:
        - type: integer
          minimum: 1
          maximum: 10000
        - type: string
          pattern: ^([0-9]+|all)$
    compression:
      description: How hard to compress, as a zstd level. A low level is quicker, and a high one makes smaller entries.
      anyOf:
        - type: integer
          minimum: 1
          maximum: 19
        - type: string
          pattern: ^([0-9]+|none)$
    timeout:
      description: How long a restore may take, and separately a save. After that, pitlane stops it and reports the status `error`.
      type: string
    stall-timeout:
      description: How long a request to the store may go without transferring any data. After that, pitlane drops the request
        and tries again.
      type: string
    strict:
      description: Fail the step if a restore or a save ends with the status `error`, as when the store cannot be reached.
        Without this, pitlane warns and the job goes on.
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
      description: Public keys from `pitlane keygen`. pitlane restores only entries that were signed with one of the matching
        private keys. A pull request may also restore the unsigned entries that it saved itself.
      type:
        - string
        - number
        - array
      items:
        type:
          - string
          - number
    fail-on-cache-miss:
      description: Fail the step if no entry matches `key` or any of `restore-keys`.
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
      description: 'Only check whether an entry exists, and download nothing. This does not stop the save: set `save` to
        `false` for that.'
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
      description: Let Windows jobs share entries with Linux and macOS jobs. Without this, Windows has entries of its own.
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
      description: The size of each part of an upload to GitHub, in bytes or with a unit, such as `32MiB`. pitlane raises a
        smaller value to 1 MiB, and lowers a larger one to 128 MiB.
      type:
        - string
        - number
    caches:
      description: A YAML list of up to 64 caches, which pitlane restores and saves side by side. Each item takes the options
        of one cache, such as `path` and `key`. The step's other options are the defaults for every item.
      type:
        - array
        - string
      minItems: 1
      maxItems: 64
      items:
        type: object
        properties:
          path:
            description: The files, folders and globs to cache, such as `node_modules` or `~/.npm`. `~` is the home folder. A
              pattern that starts with `!` excludes files, at any depth.
            type:
              - string
              - number
              - array
            items:
              type:
                - string
                - number
          preset:
            description: The tools to cache for, such as `npm` or `cargo`. pitlane works out each tool's folders, key and restore
              keys, and any option that you set overrides its choice. The value `auto` finds the tools by their lock
              files.
            type:
              - string
              - number
              - array
            items:
              type:
                - string
                - number
          key:
            description: The key that the files are saved under, and that a later run looks up. It is plain text, or a template such
              as `npm-{{ checksum "package-lock.json" }}`, which changes when that file does.
            type:
              - string
              - number
          restore-keys:
            description: Key prefixes to try, in order, when the key has no entry. For example, `npm-` restores the newest entry
              whose key starts with that. They may be templates.
            type:
              - string
              - number
              - array
            items:
              type:
                - string
                - number
          aliases:
            description: More keys under which the same files can be found, such as `build-latest`. Each costs a few hundred bytes,
              and points to the newest save that named it. They may be templates.
            type:
              - string
              - number
              - array
            items:
              type:
                - string
                - number
          update:
            description: Whether to save again when the key already has an entry. `never` keeps that entry. `on-change` uploads the
              files that have changed.
            enum:
              - never
              - on-change
          sources:
            description: The source files that the cached files are built from, as files, folders or globs. A single `.` means all
              that git tracks. A restore gives each unchanged source its old modification time back, so that make, Ninja
              or Cargo rebuilds only what changed. The value `none` turns this off.
            type:
              - string
              - number
              - array
            items:
              type:
                - string
                - number
          trim:
            description: When saving, leave out the packages and build outputs that the project no longer needs. Only the presets
              `npm`, `cargo` and `go` can tell which those are.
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
            description: Set this on a job that only fills the cache for other jobs. If the key is an exact hit and `update` is
              `never`, pitlane downloads nothing and marks the entry as used. A key that contains the job's name is an
              error, because no other job would find it.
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
            description: After a restore, delete whatever is in the cached paths but not in the entry, so that you get exactly what
              was saved. Excluded files stay. pitlane refuses to clean the home folder, the root folder or a checkout.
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
            description: Read every file to find out what changed, instead of trusting modification times. Use this if a running
              program writes to cached files through a memory mapping, as some databases do.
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
            description: The cache's name, such as `build`. Logs and reports show it, and `{{ id }}` puts it in a key. Among several
              caches, the option `only` picks one by its name. Without a `key`, jobs that give the same name share the
              cache.
            type:
              - string
              - number
          matrix:
            description: The values that tell this job from the others of its matrix. pitlane puts them in the default key, so that
              each job has its own cache. On Buildkite, pass `"{{matrix}}"`.
            type:
              - string
              - number
          store:
            description: "Where caches are stored: `github` for GitHub's cache service, `s3://bucket/prefix` for a bucket, or a
              folder as a path or a `file://` URL."
            type:
              - string
              - number
          local-store:
            description: A folder on this machine in which pitlane keeps a copy of what it uploads and downloads, so that the
              machine fetches each entry only once.
            type:
              - string
              - number
          local-max-size:
            description: The most that `local-store` may hold. When it is full, pitlane deletes the least recently used copies
              first.
            type:
              - string
              - number
          scope:
            description: Which runs share entries. With `branch`, a run uses those of its own branch, and falls back on its base
              branch and the default branch. `workflow` narrows that to one workflow, and `build` to this one build.
              `repository` shares entries among all branches, which the `github` store cannot do.
            enum:
              - branch
              - workflow
              - build
              - repository
          namespace:
            description: The name that keeps this project's entries apart from other projects' in the same store. Give several
              projects the same namespace to let them share entries.
            type:
              - string
              - number
          restore:
            description: 'Which runs restore the cache: all (`true`), none (`false`), only those on the default branch
              (`default-branch`), or all except pull requests (`branches`).'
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
            description: 'Which runs save the cache: all (`true`), none (`false`), only those on the default branch
              (`default-branch`), or all except pull requests and merge queues (`branches`).'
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
            description: Save the cache even if the job failed. A later run can restore such an entry, but never counts it as an
              exact hit. A cancelled job saves nothing.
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
            description: How many versions of this cache to keep in the run's own scope, such as its branch. After a save, pitlane
              deletes the older ones. Versions are entries whose keys differ only in a part such as a checksum or a
              commit.
            anyOf:
              - type: integer
                minimum: 1
                maximum: 10000
              - type: string
                pattern: ^([0-9]+|all)$
          compression:
            description: How hard to compress, as a zstd level. A low level is quicker, and a high one makes smaller entries.
            anyOf:
              - type: integer
                minimum: 1
                maximum: 19
              - type: string
                pattern: ^([0-9]+|none)$
          timeout:
            description: How long a restore may take, and separately a save. After that, pitlane stops it and reports the status
              `error`.
            type: string
          stall-timeout:
            description: How long a request to the store may go without transferring any data. After that, pitlane drops the request
              and tries again.
            type: string
          strict:
            description: Fail the step if a restore or a save ends with the status `error`, as when the store cannot be reached.
              Without this, pitlane warns and the job goes on.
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
            description: Public keys from `pitlane keygen`. pitlane restores only entries that were signed with one of the matching
              private keys. A pull request may also restore the unsigned entries that it saved itself.
            type:
              - string
              - number
              - array
            items:
              type:
                - string
                - number
          fail-on-cache-miss:
            description: Fail the step if no entry matches `key` or any of `restore-keys`.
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
            description: 'Only check whether an entry exists, and download nothing. This does not stop the save: set `save` to
              `false` for that.'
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
            description: Let Windows jobs share entries with Linux and macOS jobs. Without this, Windows has entries of its own.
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
            description: The size of each part of an upload to GitHub, in bytes or with a unit, such as `32MiB`. pitlane raises a
              smaller value to 1 MiB, and lowers a larger one to 128 MiB.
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
      description: After the command, delete the cache entries that no build needs any more.
      anyOf:
        - type: object
          properties:
            store:
              description: "Where caches are stored: `github` for GitHub's cache service, `s3://bucket/prefix` for a bucket, or a
                folder as a path or a `file://` URL."
              type:
                - string
                - number
            namespace:
              description: The namespace to prune, which is one project's part of the store.
              type:
                - string
                - number
            keep:
              description: How many versions of each cache to keep in each scope, such as a branch or a pull request, or `all`.
                Versions are entries whose keys differ only in a part such as a checksum or a commit.
              anyOf:
                - type: integer
                  minimum: 1
                  maximum: 10000
                - type: string
                  pattern: ^([0-9]+|all)$
            max-age:
              description: Delete the entries that no run has used for this long.
              type: string
            max-size:
              description: Delete entries until the rest fit in this size, such as `8GB`. The least recently used go first, and those
                of the default branch go last.
              type:
                - string
                - number
            protect:
              description: The branches whose entries must never be deleted, as names or globs such as `release/**`.
              type:
                - string
                - number
                - array
              items:
                type:
                  - string
                  - number
            foreign:
              description: On the `github` store, also prune the entries that other tools saved, such as actions/cache.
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
              description: Show what would be deleted, but delete nothing.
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
              description: How long pruning may take. After that, pitlane stops, reports what it did not get to, and fails the step.
              type: string
          additionalProperties: false
        - enum:
            - true
            - false
            - 'true'
            - 'false'
    plan:
      description: After the command, upload a file of steps inside a concurrency group, which controls how builds may overlap.
      anyOf:
        - type: object
          properties:
            mode:
              description: What happens to new runs while one of their group is running. With `queued`, they all wait their turn. With
                `superseded`, they wait, and each replaces those that were waiting before it. With `preempt`, a new run
                cancels the running one. With `parallel`, they all run at once.
              enum:
                - queued
                - superseded
                - preempt
                - parallel
            per:
              description: 'What runs must have in common to be in the same group, and so to wait for one another: any of `project`,
                `workflow`, `branch` and `environment`. For example, `workflow, branch` gives each branch of a workflow
                its own group.'
              type:
                - string
                - number
                - array
              items:
                type:
                  - string
                  - number
            environment:
              description: The environment that the run deploys to, such as `production`. By default, each environment has its own
                group.
              type:
                - string
                - number
            stage:
              description: The name of this stage of the pipeline, such as `test`. Each stage gets its own group, so that several runs
                can be under way and follow one another through the stages.
              type:
                - string
                - number
            group:
              description: Your own name for the group, as text or a template, instead of the one that `per` and `environment` give.
                Runs of any project or platform that use the same name share the group.
              type:
                - string
                - number
            slots:
              description: How many runs of the group may run at the same time. Each of them holds one slot.
              anyOf:
                - type: integer
                  minimum: 1
                  maximum: 1000
                - type: string
                  pattern: ^([0-9]+)$
            supersede-per:
              description: 'Which waiting runs a new run replaces: all in its `group`, or only those of its own `branch`.'
              enum:
                - group
                - branch
            stale:
              description: 'What to do with a run if a newer commit of its branch has already been planned: `skip` it, or `run` it.
                Either way, such a run cancels no other.'
              enum:
                - skip
                - run
            store:
              description: "Where pitlane records the group's latest runs, to tell which is newest: `s3://bucket/prefix`, a folder
                that all agents share, or in an action `github`."
              type:
                - string
                - number
            steps:
              description: The pipeline file with the steps to run inside the concurrency group, such as `.buildkite/deploy.yml`.
                pitlane uploads it after the command.
              type:
                - string
                - number
            step-attributes:
              description: 'Buildkite attributes for the steps that pitlane adds to the build, such as `agents: { queue: deploy }`.
                You can set `agents`, `image`, `env`, `secrets`, `plugins`, `priority` or `timeout_in_minutes`. Each
                replaces the value that those steps would inherit from this one.'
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
              description: Do not set this yourself. pitlane sets it on the step that checks, once the run has its slot, whether a
                newer run has replaced it.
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
      description: Before the command, wait in pitlane's own queue until this job may run. The job holds its slot until it ends.
      anyOf:
        - type: object
          properties:
            mode:
              description: What happens to new runs while one of their group holds the slot. With `queued`, they all wait their turn.
                With `superseded`, they wait, and each replaces those that were waiting before it. With `parallel`, they
                all run at once. `turn` never cancels a run that holds a slot, so `preempt` acts like `superseded`.
              enum:
                - queued
                - superseded
                - preempt
                - parallel
            per:
              description: 'What runs must have in common to be in the same group, and so to wait for one another: any of `project`,
                `workflow`, `branch` and `environment`. For example, `workflow, branch` gives each branch of a workflow
                its own group.'
              type:
                - string
                - number
                - array
              items:
                type:
                  - string
                  - number
            environment:
              description: The environment that the run deploys to, such as `production`. By default, each environment has its own
                group.
              type:
                - string
                - number
            stage:
              description: The name of this stage of the pipeline, such as `test`. Each stage gets its own group, so that several runs
                can be under way and follow one another through the stages.
              type:
                - string
                - number
            group:
              description: Your own name for the group, as text or a template, instead of the one that `per` and `environment` give.
                Runs of any project or platform that use the same name share the group.
              type:
                - string
                - number
            slots:
              description: How many runs of the group may run at the same time. Each of them holds one slot.
              anyOf:
                - type: integer
                  minimum: 1
                  maximum: 1000
                - type: string
                  pattern: ^([0-9]+)$
            supersede-per:
              description: 'Which waiting runs a new run replaces: all in its `group`, or only those of its own `branch`.'
              enum:
                - group
                - branch
            max-queue:
              description: How many runs may wait for a slot. pitlane refuses a run that arrives when the queue is full.
              anyOf:
                - type: integer
                  minimum: 0
                  maximum: 200
                - type: string
                  pattern: ^([0-9]+)$
            wait:
              description: How long a run waits for a slot before it gives up.
              type: string
            lease:
              description: How long a run keeps its slot after it stops responding, as when its machine dies. On the `github` store,
                pitlane goes by the status of the run's job instead.
              type: string
            stale:
              description: "What to do with a run if a newer commit of its branch has already had its turn: `skip` it, or `run` it. A
                tag's run is compared with those of other tags."
              enum:
                - skip
                - run
            store:
              description: 'Where the queue is stored: `github`, `s3://bucket/prefix`, or a folder. In CI, every agent must reach the
                same one.'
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
      description: After the command, ask people for approval. Once they have given it, upload a file of steps.
      anyOf:
        - type: object
          properties:
            name:
              description: The name of this approval gate, such as `production`. If a run has two gates, give them different names.
              type:
                - string
                - number
            required:
              description: How many different people must approve before the run goes on.
              anyOf:
                - type: integer
                  minimum: 1
                  maximum: 10
                - type: string
                  pattern: ^([0-9]+)$
            approvers:
              description: The people who may approve or reject. On GitHub, list their logins. On Buildkite, list teams and email
                addresses.
              type:
                - string
                - number
                - array
              items:
                type:
                  - string
                  - number
            self-approval:
              description: Let the run's author approve or reject it too.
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
              description: How long people have to answer, counted from when the request was first made.
              type: string
            message:
              description: A message for the people who are asked to approve. It is shown as plain text.
              type:
                - string
                - number
            slack-webhook:
              description: The URL of a Slack incoming webhook. pitlane posts to it when approval is requested, and again with the
                result. The action and the plugin both read it from `PITLANE_SLACK_WEBHOOK` too.
              type:
                - string
                - number
            mode:
              description: What happens when several runs ask for approval. With `queued`, they pass the gate in order. With
                `superseded`, a newer run ends the request of an older one. With `parallel`, each run has a request of
                its own.
              enum:
                - queued
                - superseded
                - parallel
            per:
              description: 'What runs must have in common to be in the same group, and so to wait for one another: any of `project`,
                `workflow`, `branch` and `environment`. For example, `workflow, branch` gives each branch of a workflow
                its own group.'
              type:
                - string
                - number
                - array
              items:
                type:
                  - string
                  - number
            environment:
              description: The environment that the run deploys to, such as `production`. By default, each environment has its own
                group.
              type:
                - string
                - number
            stale:
              description: 'What to do with a run if a newer one has already passed the gate: `skip` it, or `run` it once it is
                approved, as for a rollback.'
              enum:
                - skip
                - run
            store:
              description: 'Where pitlane records the runs that have reached the gate: `github`, `s3://bucket/prefix`, or a folder
                that all agents share.'
              type:
                - string
                - number
            steps:
              description: The pipeline file with the steps that need approval. pitlane uploads it once the run is approved.
              type:
                - string
                - number
            step-attributes:
              description: 'Buildkite attributes for the steps that pitlane adds to the build, such as `agents: { queue: deploy }`.
                You can set `agents`, `image`, `env`, `secrets`, `plugins`, `priority` or `timeout_in_minutes`. Each
                replaces the value that those steps would inherit from this one.'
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
              description: Do not set this yourself. pitlane sets it on the step that counts the votes, which it uploads after each
                block step.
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
