id: trailing-comma
severity: error
summary: A comma follows the last item of a list or object.
on: [trailing_comma]
message: JSON allows no comma after the last item
label: remove this
fix: { safe: true, edits: fact.repair }
docs: |
  Most JSON parsers reject the whole file for it. The rest of the file is still checked.
examples:
  match:
    - text: '{"format": "mtg-replay", "events": [], }'
      expect: { message: JSON allows no comma after the last item, fixed: '[] }' }
  no_match:
    - { text: '{"format": "mtg-replay", "events": []}' }
