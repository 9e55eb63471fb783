# Paths and globs are relative to this file. `manalint explain config.schema` prints a schema for your editor.

# The versions of the notation that files must declare.
require-version: ">=1.0, <2"

# Regrade a rule: off, on, note, warning or error. `manalint rules` lists them.
rules:
  # unnamed-object: off
  # second-land-drop: error

# Folders with your own rules, schemas and formations.
# packs: [./house]

# Files to leave alone, besides those in .gitignore.
# exclude: ["drafts/**"]

# Other grades for some files.
# overrides:
#   - files: "archive/**"
#     rules: { version-not-allowed: off }

# Findings that you have looked at and accept. A pointer covers all that is under it.
# suppress:
#   - { files: "finals/game-3.json", rules: [second-land-drop], pointer: /events/212, reason: The judge allowed it. }
