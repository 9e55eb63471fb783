id: pcgn-misspelt-tag
severity: warning
summary: A key of the header is close to one of PCGN's.
on: [file]
for_each: replay.at("/header").children
when: |
  let keys = ["Event", "Site", "Date", "Match", "Round", "Game", "Result", "Format", "Life"];
  let number = item.name.sub_string(-1);
  if number != "" && number in "123456789" { keys = ["Player" + number, "Deck" + number]; }
  let near = if item.name != "" && !(item.name in keys) { did_you_mean(item.name, keys) };
  near != () && !replay.at("/header/" + near).exists && !(item.name in ["Time", "Name", "Note", "Table", "Side", "Team", "Type", "Link"])
    && !matches(item.name, "^(Player|Deck)[0-9]+$")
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
    - { set: { /header/Reslut: 1-0 }, expect: { fixed: '"Result": "1-0"' } }
    - { set: { /header/date: 2038.11.04 } }
    - { text: "[Event \"Cup\"]\n[Plaer1 \"North\"]" }
  no_match:
    - { set: { /header/Judge: West, /header/Time: "12:00" } }
    - { text: "[event \"Cup\"]" }
