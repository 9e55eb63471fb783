id: version-not-allowed
severity: error
summary: The declared version is outside `require-version`.
needs: require-version
on: [file]
when: |
  let range = settings.require_version;
  let declared = replay.version;
  if declared == () { replay.format == "mtg-replay" } else { version_matches(declared, range) != true }
message: ${if declared == () { "a file with no version" } else { "version " + declared }} is not in the required range ${range}
at: /version
label: must be ${range}
help: |
  ${
    let known = if replay.format == "mtg-replay" { replay.game.get("versions") ?? [] } else { [] };
    let fitting = known.filter(|version| version_matches(version, range));
    if fitting.is_empty { "export the file again in a version that is allowed, or widen require-version" }
    else { "migrate it: manalint convert " + replay.file + " --to mtg-replay --to-version " + fitting[-1] + " --out " + replay.file }
  }
docs: |
  Runs only with `require-version` in `manalint.yaml`, or `--require-version`. The range is semver's, as in `>=1.5, <2`.
  A bare `1.5` means `^1.5`, which is 1.5 and every later 1.x; write `~1.5` for 1.5.x alone.
examples:
  match:
    - { require_version: ">=1.5, <2", set: { /version: 1.2.0 }, expect: { at: /version } }
    - { require_version: ">=1.5, <2", remove: [/version], expect: { message: no version } }
  no_match:
    - { require_version: ">=1.5, <2", set: { /version: 1.5.0 } }
    - set: { /version: 1.2.0 }
