id: pcgn-same-player-twice
severity: warning
summary: Two players have one name.
on: [file]
for_each: tags_like(replay, "Player")
when: |
  let own = item;
  let first = tags_like(replay, "Player").find(|tag| tag.value == own.value);
  first.name != item.name && !(item.value in ["", "?"])
message: ${item.name} has the same name as ${first.name}
related:
  - { at: first, label: '${first.name}' }
docs: |
  Most likely a line was copied and not changed. `?` stands for a name that is unknown.
examples:
  match:
    - { set: { /header/Player2: "North, N." }, expect: { at: /header/Player2 } }
  no_match:
    - { set: { /header/Player1: "?", /header/Player2: "?" } }
