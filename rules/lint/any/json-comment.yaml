id: json-comment
severity: error
summary: The file has a comment.
on: [comment]
message: JSON allows no comments
help: to keep the remark, move it into a field of your own, such as "note"
fix: { safe: true, edits: fact.repair }
docs: |
  Most JSON parsers reject the whole file for a `//` or `/* */` comment. The rest of the file is still checked. The fix
  removes the comment; unknown fields are allowed, so a remark can live in one instead.
examples:
  match:
    - { text: '{"format": "mtg-replay" /* draft */}', expect: { message: JSON allows no comments, fixed: '"mtg-replay"}' } }
  no_match:
    - { text: '{"format": "mtg-replay", "note": "// not a comment"}' }
