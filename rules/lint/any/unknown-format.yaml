id: unknown-format
severity: error
summary: The file is in none of the notations that manalint reads.
on: [foreign_file]
message: |
  ${
    if fact.name != "" { "this is " + fact.name + ", which manalint does not read" }
    else if fact.stated == "json" { "this is JSON, but nothing in it marks it as a replay" }
    else { "this is in no notation that manalint reads" }
  }
help: |
  it reads ${fact.options}
  ${if fact.stated == "json" { `a replay starts with "format": "mtg-replay"; ` } else { "" }}--input-format forces a notation, and --skip-foreign skips other programs' files
docs: |
  Found in a folder, or passed by the pre-commit hook, such a file is skipped, unless it has the ending of a replay and is
  not even JSON. A replay whose `format` is missing or misspelt is still known by its other fields, and is checked.
  `rules/foreign/` has the names of other programs' formats.
examples:
  match:
    - { text: '{"name": "a-package", "version": "1.0.0"}', expect: { message: this is JSON } }
    - { text: 'packs: [./house]', expect: { message: in no notation } }
    - text: "@P@PNorth joined the game.\n@PNorth chooses to play first.\n@PNorth plays @[Forest@:101,7:@]."
      expect: { message: MTGO }
    - text: "9:02 PM: North joined the game.\n9:02 PM: North begins the game with seven cards in hand.\n9:03 PM: Turn 1: North"
      expect: { message: MTGO }
    - text: "<?xml version=\"1.0\"?>\n<HSReplay version=\"1.7\"><Game/></HSReplay>"
      expect: { message: HSReplay }
    - text: "[You] Leader is Harbor Captain [\"ST01-001\">ST01-001]\n[You] Draw 1 Don"
      expect: { message: OPTCGSim }
    - text: "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9"
      expect: { message: Git LFS }
  no_match:
    - { text: '{"version": "1.5.0", "card_index": {}}' }
    - { text: '{"format": mtg-replay}' }
    - { text: 'Here it is: {"format": "mtg-replay"}' }
