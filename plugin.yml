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
      description: "Where entries live: `github`, or a directory as a path or a `file://` URL."
      type:
        - string
        - number
    scope:
      description:
        "Who shares entries: a `branch`, with fallback to its base and the default branch; one `workflow` of a
        branch; this `build` only; or the whole `repository` (not on the `github` store)."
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
      description: "When to restore: `true`, `false`, only on the `default-branch`, or on `branches` but not pull requests."
      enum:
        - "true"
        - "false"
        - default-branch
        - branches
        - true
        - false
        - "True"
        - "False"
        - "TRUE"
        - "FALSE"
    save:
      description: "When to save: `true`, `false`, only on the `default-branch`, or on `branches` but not pull requests."
      enum:
        - "true"
        - "false"
        - default-branch
        - branches
        - true
        - false
        - "True"
        - "False"
        - "TRUE"
        - "FALSE"
    save-on-failure:
      description: Save after a failed job too, but never after a cancel. Such an entry is only ever a fallback.
      enum:
        - "true"
        - "false"
        - true
        - false
        - "True"
        - "False"
        - "TRUE"
        - "FALSE"
    compression:
      description: The zstd level, from 1 (fastest) to 19 (smallest), or `none`.
      anyOf:
        - type: integer
          minimum: 1
          maximum: 19
        - type: string
          pattern: ^([0-9]+|none)$
    fail-on-cache-miss:
      description: Fail when neither the key nor a fallback matches.
      enum:
        - "true"
        - "false"
        - true
        - false
        - "True"
        - "False"
        - "TRUE"
        - "FALSE"
    lookup-only:
      description: Report whether an entry exists without downloading it. This does not stop the save.
      enum:
        - "true"
        - "false"
        - true
        - false
        - "True"
        - "False"
        - "TRUE"
        - "FALSE"
    enableCrossOsArchive:
      description: Let Windows share entries with Linux and macOS.
      enum:
        - "true"
        - "false"
        - true
        - false
        - "True"
        - "False"
        - "TRUE"
        - "FALSE"
    upload-chunk-size:
      description: The size of each uploaded part, in bytes or as `32MiB`.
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
          key:
            description:
              'What the entry is saved and found under: text, or a template such as `npm-{{ checksum "package-lock.json"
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
            description: "Where entries live: `github`, or a directory as a path or a `file://` URL."
            type:
              - string
              - number
          scope:
            description:
              "Who shares entries: a `branch`, with fallback to its base and the default branch; one `workflow` of a
              branch; this `build` only; or the whole `repository` (not on the `github` store)."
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
            description: "When to restore: `true`, `false`, only on the `default-branch`, or on `branches` but not pull requests."
            enum:
              - "true"
              - "false"
              - default-branch
              - branches
              - true
              - false
              - "True"
              - "False"
              - "TRUE"
              - "FALSE"
          save:
            description: "When to save: `true`, `false`, only on the `default-branch`, or on `branches` but not pull requests."
            enum:
              - "true"
              - "false"
              - default-branch
              - branches
              - true
              - false
              - "True"
              - "False"
              - "TRUE"
              - "FALSE"
          save-on-failure:
            description: Save after a failed job too, but never after a cancel. Such an entry is only ever a fallback.
            enum:
              - "true"
              - "false"
              - true
              - false
              - "True"
              - "False"
              - "TRUE"
              - "FALSE"
          compression:
            description: The zstd level, from 1 (fastest) to 19 (smallest), or `none`.
            anyOf:
              - type: integer
                minimum: 1
                maximum: 19
              - type: string
                pattern: ^([0-9]+|none)$
          fail-on-cache-miss:
            description: Fail when neither the key nor a fallback matches.
            enum:
              - "true"
              - "false"
              - true
              - false
              - "True"
              - "False"
              - "TRUE"
              - "FALSE"
          lookup-only:
            description: Report whether an entry exists without downloading it. This does not stop the save.
            enum:
              - "true"
              - "false"
              - true
              - false
              - "True"
              - "False"
              - "TRUE"
              - "FALSE"
          enableCrossOsArchive:
            description: Let Windows share entries with Linux and macOS.
            enum:
              - "true"
              - "false"
              - true
              - false
              - "True"
              - "False"
              - "TRUE"
              - "FALSE"
          upload-chunk-size:
            description: The size of each uploaded part, in bytes or as `32MiB`.
            type:
              - string
              - number
        additionalProperties: false
  additionalProperties: false
