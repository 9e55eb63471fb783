id: duplicate-key
severity: error
summary: An object has the same key twice.
on: [duplicate_key]
message: the key "${fact.name}" is given twice
label: this one counts
related:
  - { at: fact.earlier.key, label: this one is ignored }
help: keep one of them
fix:
  safe: fact.earlier.text == fact.spot.parent.at("/" + fact.name).text
  edits: fact.earlier.remove()
docs: |
  Parsers disagree on which value counts, so two programs can read two different games from one file. manalint takes the
  last. The fix removes the earlier one, and is certain when the two are written alike.
examples:
  match:
    - { text: '{"format": "mtg-replay", "seed": 1, "seed": 2}', expect: { at: /seed, fixed: '"mtg-replay", "seed": 2' } }
  no_match:
    - { text: '{"format": "mtg-replay", "seed": 1, "meta": {"seed": 2}}' }
