id: pcgn-misspelt-tag
severity: warning
summary: A key of the header is close to one of PCGN's.
on: [file]
for_each: replay.at("/header").children
when: |
  let keys = ["Event", "Site", "Date", "Match", "Round", "Game", "Result", "Format", "Life"];
  let last = item.name.sub_string(-1);
  if last != "" && last in "123456789" { keys = ["Player" + last, "Deck" + last]; }
  // Keys of a header's own that happen to resemble PCGN's.
  let lookalikes = ["Time", "Name", "Note", "Table", "Side", "Team", "Type", "Link"];
  if item.name == "" || item.name in keys || item.name in lookalikes { return false; }

  let near = did_you_mean(item.name, keys);
  near != () && !replay.at("/header/" + near).exists && !matches(item.name, "^(Player|Deck)[0-9]+$")
message: '"${item.name}" is not a key that PCGN has'
at: item.key
help: did you mean ${near}?
fix:
  when: replay.format == "pcgn"
  safe: near.to_lower() == item.name.to_lower()
  edits: item.rename(near)
docs: |
  A header may have keys of its own, so only a near miss is reported. A sheet's tags may be in any case.
examples:
  match:
    - set: { /header/Reslut: 1-0 }
      expect: { at: /header/Reslut, message: '"Reslut" is not a key that PCGN has', fixed: '"Result": "1-0"' }
    - { set: { /header/date: 2038.11.04 }, expect: { at: /header/date, message: '"date" is not a key that PCGN has' } }
    - text: "[Event \"Cup\"]\n[Plaer1 \"North\"]"
      expect: { at: /header/Plaer1, message: '"Plaer1" is not a key that PCGN has' }
  no_match:
    - { set: { /header/Judge: West, /header/Time: "12:00" } }
    - { text: "[event \"Cup\"]" }
