id: pcgn-invalid-number
severity: warning
summary: The header's game number or starting life is not a whole number.
on: [file]
for_each: '[replay.at("/header/Game"), replay.at("/header/Life")].filter(|tag| tag.exists)'
when: |
  const MOST_DIGITS = 4;
  let written = `${item.value}`;
  !(written in ["", "?", "-"]) && (written.len > MOST_DIGITS || written == "0" || !is_made_of(written, "0123456789"))
message: ${item.name} must be a whole number from 1 up, but it is "${written}"
docs: |
  A `Life` that cannot be read gives way to the usual total. `Round` and `Match` may be any text.
examples:
  match:
    - set: { /header/Game: two }
      expect: { at: /header/Game, message: 'Game must be a whole number from 1 up, but it is "two"' }
    - text: "[Life \"-3\"]"
      expect: { at: /header/Life, message: 'Life must be a whole number from 1 up, but it is "-3"' }
  no_match:
    - { set: { /header/Game: "2", /header/Life: 30 } }
