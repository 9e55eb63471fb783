id: unsupported-version
severity: error
summary: The declared version is not one that can be checked.
on: [unsupported_version]
message: >-
  ${if fact.name == "outside" { "version " + fact.stated + " is not supported" } else { "\"" + fact.stated + "\" is not a version of the form 1.5.0" }}
label: expected ${fact.expected}
help: ${if fact.name == "outside" { "correct it, or update manalint" } else { "write three numbers" }}
fix:
  when: fact.name == "short"
  safe: "true"
  edits: fact.spot.replace(fact.stated + ".0")
docs: |
  The versions are listed under `rules/versions/`. A file of another version is still read by its features, but nothing can
  be said of which fields it may have.
examples:
  match:
    - set: { /version: 2.0.0 }
      expect: { at: /version, message: not supported }
    - set: { /version: latest }
      expect: { at: /version, message: '"latest" is not a version of the form 1.5.0' }
    - set: { /version: "1.9" }
      expect: { at: /version, message: '"1.9" is not a version of the form 1.5.0', fixed: '"1.9.0"' }
  no_match:
    - set: { /version: 1.9.12 }
