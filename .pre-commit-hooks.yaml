- id: manalint
  name: manalint
  description: Lint card-game replays.
  entry: manalint check --skip-foreign
  language: rust
  files: &replays (?i)\.(json|jsonl|ndjson|pcgn|hsreplay|rep|txt|dck|dek|cod)(\.(gz|b64|base64))*$
  require_serial: true

- id: manalint-fix
  name: manalint (fix)
  description: Lint card-game replays, and apply the fixes that are certain.
  entry: manalint check --skip-foreign --fix
  language: rust
  files: *replays
  require_serial: true

- id: manalint-version
  name: manalint (version)
  description: Check only that replays declare a version in the range of require-version or --require-version.
  entry: manalint check --skip-foreign --select version-not-allowed
  language: rust
  files: *replays
  require_serial: true
