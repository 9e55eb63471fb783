id: unknown-format
severity: error
summary: The file is in none of the notations that manalint reads.
on: [foreign_file]
message: this is JSON, but nothing in it marks it as a replay
help: 'a replay starts with "format": "mtg-replay"; --input-format forces a notation, and --skip-foreign skips such files'
docs: |
  Reported only for a file that is named on the command line. Found in a folder, or passed by the pre-commit hook, such a
  file is skipped. A replay whose `format` is missing or misspelt is still known by its other fields, and is checked.
examples:
  bad:
    - { text: '{"name": "a-package", "version": "1.0.0"}' }
  good:
    - { text: '{"version": "1.5.0", "card_index": {}}' }
